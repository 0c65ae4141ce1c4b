package dev.xsdc.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** The command line takes the released flags, and keeps its exit statuses and report fields. */
final class CommandLineCheck implements Check {
  private static final Pattern FLAG_IN_HELP =
      Pattern.compile("(?m)(?<=^ {2}|^ {6}|^ {2}-\\w, )--?[a-zA-Z][\\w-]*");

  private final String selection;

  /** Runs the command lines that contain this text. */
  CommandLineCheck(String selection) {
    this.selection = selection;
  }

  @Override
  public List<String> breaks(Release release, Build today) throws IOException {
    List<String> lines =
        Files.readAllLines(release.file("command-lines.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    List<String> breaks = new ArrayList<>();
    for (String line : lines) {
      if (line.contains(selection)) {
        Set<String> released = new HashSet<>();
        String output = run(release, release.build(), line, released);
        if (line.endsWith("--help")) {
          requireEveryFlag(line.replace("--help", ""), output, lines);
        }
        Set<String> now = new HashSet<>();
        run(release, today, line, now);
        Check.lost(released, now).forEach(lost -> breaks.add("xsdc " + line + ": " + lost));
      }
    }
    return breaks;
  }

  private static void requireEveryFlag(String command, String help, List<String> lines)
      throws IOException {
    for (String flag : FLAG_IN_HELP.matcher(help).results().map(MatchResult::group).toList()) {
      if (lines.stream()
          .noneMatch(
              line -> line.startsWith(command) && List.of(line.split(" ", -1)).contains(flag))) {
        throw new IOException("command-lines.txt does not use " + command + flag);
      }
    }
  }

  /** Adds what a script can rely on to the facts, and returns the output. */
  private static String run(Release release, Build build, String line, Set<String> facts)
      throws IOException {
    Path out = release.emptyFolder("out");
    List<String> command =
        new ArrayList<>(List.of("-jar", build.jar(Build.COMMAND_LINE).toString()));
    Stream.of(line.split(" ", -1))
        .forEach(word -> command.add(word.replace("OUT", out.toString())));
    Jvm process = Jvm.run(release.file("schemas"), command);
    facts.add("exit status " + process.status());
    // A flag that is refused gives status 2, as some lines should for another reason.
    if (!process.output().contains("--help\" for the options")) {
      facts.add("acceptance of the arguments");
    }
    if (Files.exists(out.resolve("report.json"))) {
      addFields("", JsonParser.parseString(Files.readString(out.resolve("report.json"))), facts);
    }
    if (Files.exists(out.resolve("report.xml"))) {
      addFields(Xml.parse(Files.readAllBytes(out.resolve("report.xml"))), facts);
    }
    return process.output();
  }

  private static void addFields(String path, JsonElement json, Set<String> facts) {
    if (json.isJsonObject()) {
      json.getAsJsonObject()
          .asMap()
          .forEach((name, value) -> addFields(path + "." + name, value, facts));
    } else if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(item -> addFields(path + "[]", item, facts));
    } else {
      boolean isNumber = json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber();
      boolean isText = json.isJsonPrimitive() && json.getAsJsonPrimitive().isString();
      boolean isCode = path.endsWith(".code") || path.endsWith(".ruleId");
      facts.add(
          "field " + path + ": " + (isNumber ? "number" : isText && !isCode ? "string" : json));
    }
  }

  private static void addFields(Element root, Set<String> facts) {
    for (Element element : Stream.concat(Stream.of(root), Xml.all(root, "*").stream()).toList()) {
      String path = element.getParentNode().getNodeName() + "/" + element.getTagName();
      facts.add("element " + path);
      for (int i = 0; i < element.getAttributes().getLength(); i++) {
        facts.add("attribute " + path + "/@" + element.getAttributes().item(i).getNodeName());
      }
    }
  }
}

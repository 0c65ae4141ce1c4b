package dev.xsdc.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Run by the script {@code compatibility/guard}. Exit status: 0 kept, 1 broken, 2 could not run.
 */
public final class Main {
  private Main() {}

  /** Takes the module's folder, the release's, that of today's jars, and the script's arguments. */
  public static void main(String[] args) {
    try {
      System.exit(run(new ArrayDeque<>(List.of(args))) ? 0 : 1);
    } catch (IOException e) {
      System.err.println(
          "error: " + (e instanceof NoSuchFileException ? "no such file: " : "") + e.getMessage());
      System.exit(2);
    }
  }

  private static Map<String, Check> checks() {
    Map<String, Check> checks = new LinkedHashMap<>();
    checks.put("api", new ApiCheck());
    checks.put("plugin", new PluginCheck());
    checks.put("codes", new CodeCheck());
    checks.put("command-line", new CommandLineCheck(""));
    checks.put("linkage", new LinkageCheck());
    checks.put("verdicts", new VerdictCheck());
    checks.put("serialization", new SerializationCheck());
    return checks;
  }

  private static boolean run(Deque<String> arguments) throws IOException {
    Path module = Path.of(arguments.pop()).toAbsolutePath();
    Path kept = Path.of(arguments.pop()).toAbsolutePath();
    Build today = new Build(Path.of(arguments.pop()).toAbsolutePath());
    boolean proves = arguments.remove("--prove");
    List<Path> manifests = new ArrayList<>();
    Map<String, Check> checks = checks();
    Set<String> chosen = new HashSet<>();
    while (!arguments.isEmpty()) {
      String argument = arguments.pop();
      if (argument.equals("--manifest") && !arguments.isEmpty()) {
        manifests.add(Path.of(arguments.pop()).toAbsolutePath());
      } else if (checks.containsKey(argument)) {
        chosen.add(argument);
      } else {
        throw new IOException(
            "expected --prove, --manifest FILE or one of "
                + checks.keySet()
                + ", but got "
                + argument);
      }
    }
    if (!chosen.isEmpty()) {
      checks.keySet().retainAll(chosen);
    }
    Release release = new Release(module, kept, manifests);
    return proves ? prove(release) : compare(release, today, checks);
  }

  private static boolean compare(Release release, Build today, Map<String, Check> checks)
      throws IOException {
    Set<String> accepted = Set.copyOf(Files.readAllLines(release.file("accepted.txt")));
    boolean isKept = true;
    for (Map.Entry<String, Check> check : checks.entrySet()) {
      List<String> breaks =
          check.getValue().breaks(release, today).stream()
              .map(each -> check.getKey() + ": " + each)
              .filter(each -> !accepted.contains(each))
              .toList();
      breaks.forEach(System.out::println);
      System.out.println(check.getKey() + (breaks.isEmpty() ? " kept" : " BROKEN"));
      isKept &= breaks.isEmpty();
    }
    return isKept;
  }

  private static boolean prove(Release release) throws IOException {
    boolean isProved = true;
    for (Sabotage sabotage : Sabotage.ALL) {
      boolean isNoticed = sabotage.isNoticed(release);
      System.out.println(
          (isNoticed ? "noticed" : "NOT NOTICED")
              + " in "
              + sabotage.entry()
              + ": "
              + sabotage.finding());
      isProved &= isNoticed;
    }
    return isProved;
  }
}

package dev.xsdc.compiler.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A folder with a small schema, in which tests run the command line. */
final class Workspace {
  /** What one command did. */
  record Run(int status, String out, String err) {}

  private final Path folder;
  boolean interactive;
  String input = "";
  final Map<String, String> environment = new HashMap<>();

  Workspace(Path folder) throws IOException {
    this.folder = folder;
    environment.put("XSDC_CACHE", file("cache").toString());
    environment.put("XML_CATALOG_FILES", "");
    schema(
        "order.xsd",
        "<xs:include schemaLocation='types.xsd'/><xs:element name='n' type='Small'/><xs:element name='any'/>");
    limitTo(9);
    write("good.xml", "<n>9</n>");
    write("bad.xml", "<?xml version='1.0'?>\n<n>10</n>");
  }

  void limitTo(int maximum) throws IOException {
    schema(
        "types.xsd",
        "<xs:simpleType name='Small'><xs:restriction base='xs:int'>\n<xs:maxInclusive value='"
            + maximum
            + "'/></xs:restriction></xs:simpleType>");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  void schema(String name, String body) throws IOException {
    write(
        name,
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning'>\n"
            + body
            + "</xs:schema>");
  }

  /** Runs a command. In it and in its output, {@code ~/} stands for the folder. */
  Run xsdc(String command) {
    String home = folder + File.separator;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            new PrintWriter(out, true, StandardCharsets.UTF_8),
            new PrintWriter(err),
            interactive,
            environment);
    int status =
        Main.run(
            terminal,
            Stream.of(command.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("~/", home))
                .toArray(String[]::new));
    return new Run(
        status,
        out.toString(StandardCharsets.UTF_8).replace(home, "~/"),
        err.toString().replace(home, "~/"));
  }
}

package dev.xsdc.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A schema for which the release generates a validator, and documents for it.
 *
 * @param name the simple name of the validator's class
 * @param arguments those of {@code xsdc generate} that give the schema
 * @param documents by the name that findings give them
 */
record Sample(String name, List<String> arguments, Map<String, Path> documents) {
  private static final String XSI = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";

  String className() {
    return "released." + name;
  }

  /** Each line is "valid" or "invalid", and a document in which XSI declares that prefix. */
  static Sample of(String name, Path schema, List<String> lines, Path scratch) throws IOException {
    Map<String, Path> documents = new LinkedHashMap<>();
    for (String line : lines) {
      Path file = scratch.resolve(name + documents.size() + ".xml");
      Files.writeString(file, line.substring(line.indexOf('<')).replace("XSI", XSI));
      documents.put(line, file);
    }
    return new Sample(name, List.of(schema.toString()), documents);
  }

  /** The schemas that have documents in a manifest of the conformance driver. */
  static List<Sample> ofManifest(Path manifest) throws IOException {
    List<String> lines = Files.readAllLines(manifest);
    List<String> header = List.of(lines.get(0).split("\t", -1));
    Map<String, Sample> samples = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      UnaryOperator<String> cell = column -> line.split("\t", -1)[header.indexOf(column)];
      if (line.isBlank() || cell.apply("document").equals("-")) {
        continue;
      }
      List<String> arguments = new ArrayList<>(List.of("--xsd-version", cell.apply("xsd")));
      if (!cell.apply("catalog").equals("-")) {
        arguments.add("--catalog=" + manifest.resolveSibling(cell.apply("catalog")));
      }
      arguments.add(manifest.resolveSibling(cell.apply("schema")).toString());
      String name = ("S" + cell.apply("xsd") + cell.apply("schema")).replaceAll("\\W", "_");
      samples
          .computeIfAbsent(name, unused -> new Sample(name, arguments, new LinkedHashMap<>()))
          .documents()
          .put(
              cell.apply("document") + " as " + cell.apply("xsd"),
              manifest.resolveSibling(cell.apply("document")));
    }
    return List.copyOf(samples.values());
  }
}

package dev.xsdc.benchmarks;

import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What it costs to generate and compile a validator, and how large the results are. */
final class BuildReport {
  private static final int LOOK_UPS = 200_000;

  private BuildReport() {}

  static String run(Workshop workshop, List<String> sets, Effort effort) throws Exception {
    Table builds = new Table("Schema", "Seconds", "Source, KB", "Jar, KB");
    for (String name : sets) {
      CorpusSet set = workshop.set(name);
      double seconds = workshop.buildSeconds(set);
      builds.row(
          name,
          Table.figure(seconds),
          Table.figure(workshop.sourceBytes(set) / 1e3),
          kilobytes(workshop.build(set)));
    }
    Table enumerations =
        new Table("Values in an enumeration", "Seconds to build", "Nanoseconds for each element");
    for (int values : List.of(100, 100_000)) {
      CorpusSet set = workshop.own("enumeration-" + values, enumeration(values));
      enumerations.row(
          Table.figure(values),
          Table.figure(workshop.buildSeconds(set)),
          Table.figure(lookUp(workshop.build(set), values, effort)));
    }
    return builds
        + "\n"
        + enumerations
        + "\nThe runtime's jar has "
        + kilobytes(Processes.home(CompiledSchema.class))
        + " KB.\n";
  }

  private static String kilobytes(Path file) throws IOException {
    return Table.figure(Files.size(file) / 1e3);
  }

  private static String code(int number) {
    return "C" + (1_000_000 + number);
  }

  private static String enumeration(int values) {
    return """
        <schema xmlns="http://www.w3.org/2001/XMLSchema">
          <element name="codes"><complexType><sequence><element name="code" maxOccurs="unbounded">
            <simpleType><restriction base="token">%s</restriction></simpleType>
          </element></sequence></complexType></element>
        </schema>
        """
        .formatted(
            IntStream.range(0, values)
                .mapToObj(number -> "<enumeration value='" + code(number) + "'/>\n")
                .collect(Collectors.joining()));
  }

  private static double lookUp(Path jar, int values, Effort effort) throws Exception {
    byte[] document =
        new Random(1)
            .ints(LOOK_UPS, 0, values)
            .mapToObj(number -> "<code>" + code(number) + "</code>")
            .collect(Collectors.joining("", "<codes>", "</codes>"))
            .getBytes(StandardCharsets.UTF_8);
    CompiledSchema schema = Workshop.load(jar);
    List<Double> samples = new ArrayList<>();
    for (int round = 0; round < effort.times(31); round++) {
      samples.add(GrowthReport.milliseconds(schema, document, 2));
    }
    return Statistics.median(samples) * 1e6 / LOOK_UPS;
  }
}

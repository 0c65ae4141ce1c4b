package dev.xsdc.benchmarks;

import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Whole processes that read the smallest document of a set. */
final class ColdStarts {
  private static final int ROUNDS = 15;
  private static final int PEER_ROUNDS = 3;

  private ColdStarts() {}

  static String run(Workshop workshop, List<String> sets, Effort effort)
      throws IOException, InterruptedException {
    Table table = new Table("Milliseconds", "Parse only", "xsdc", "JDK validator");
    for (String name : sets) {
      CorpusSet set = workshop.set(name);
      String alone = workshop.classPath();
      String withXsdc =
          workshop.classPath(workshop.build(set), Processes.home(CompiledSchema.class));
      List<Double> parse = new ArrayList<>();
      List<Double> xsdc = new ArrayList<>();
      List<Double> jdk = new ArrayList<>();
      for (int round = 0; round < effort.times(ROUNDS); round++) {
        parse.add(seconds(alone, "parse", set, ""));
        xsdc.add(seconds(withXsdc, "generated", set, Workshop.CLASS_NAME));
        if (round % (ROUNDS / PEER_ROUNDS) == 0) {
          jdk.add(seconds(alone, "jdk", set, set.schema()));
        }
      }
      double base = Statistics.median(parse);
      table.row(name, Table.figure(base * 1000), cell(xsdc, base), cell(jdk, base));
    }
    return table.toString();
  }

  /** The median in milliseconds, and its ratio to the base. */
  static String cell(List<Double> samples, double base) {
    double seconds = Statistics.median(samples);
    return Table.figure(seconds * 1000) + " (" + Table.times(seconds / base) + ")";
  }

  private static double seconds(String classPath, String mode, CorpusSet set, Object schema)
      throws IOException, InterruptedException {
    return Processes.run(
            Processes.java(
                "-cp",
                classPath,
                OneDocument.class.getName(),
                mode,
                set.smallestDocument(),
                schema))
        .seconds();
  }
}

package dev.xsdc.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Times {@code xmllint}, whole process, and takes off the time that it needs for the schema. */
final class Libxml2 {
  private static final double MEGABYTES = 20;

  private Libxml2() {}

  /** NaN if xmllint is not installed, or refuses the set. */
  static double megabytesPerSecond(CorpusSet set) throws IOException, InterruptedException {
    int rounds = (int) Math.ceil(MEGABYTES / set.megabytes());
    try {
      double once = seconds(set, 1);
      return rounds * set.megabytes() / (seconds(set, 1 + rounds) - once);
    } catch (IOException unavailable) {
      System.err.println(
          set.name()
              + ", libxml2: "
              + String.valueOf(unavailable.getMessage()).lines().limit(2).toList());
      return Double.NaN;
    }
  }

  private static double seconds(CorpusSet set, int rounds)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("xmllint", "--nonet", "--noout", "--schema", set.schema().toString()));
    for (int round = 0; round < rounds; round++) {
      set.documents().forEach(document -> command.add(document.toString()));
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .put("XML_CATALOG_FILES", set.catalog() == null ? "" : set.catalog().toString());
    return Processes.run(builder).seconds();
  }
}

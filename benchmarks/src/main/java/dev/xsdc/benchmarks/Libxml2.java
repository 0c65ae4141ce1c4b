package dev.xsdc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times the documents in one {@code xmllint} process, by when it reports each. */
final class Libxml2 {
  private static final int ROUNDS = 15;
  private static final int MOST_SECONDS = 4;

  /** A small document is repeated up to this size, to outweigh the delay of the pipe. */
  private static final int BYTES_PER_TURN = 40_000;

  private Libxml2() {}

  /** NaN if xmllint is not installed, or refuses the set. */
  static double megabytesPerSecond(CorpusSet set, Effort effort) {
    try {
      List<List<Double>> samples = measure(set, effort.times(ROUNDS));
      return Statistics.megabytesPerSecond(set, i -> Statistics.median(samples.get(i)));
    } catch (IOException unavailable) {
      System.err.println(set.name() + ", libxml2: " + unavailable.getMessage());
      return Double.NaN;
    }
  }

  private static List<List<Double>> measure(CorpusSet set, int rounds) throws IOException {
    List<Path> documents = set.documents();
    List<String> command =
        new ArrayList<>(
            List.of("xmllint", "--nonet", "--noout", "--schema", set.schema().toString()));
    // The report on this one marks the end of loading.
    command.add(documents.get(0).toString());
    for (int round = 0; round < rounds; round++) {
      documents.forEach(
          file -> command.addAll(Collections.nCopies(repeats(file), file.toString())));
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .put("XML_CATALOG_FILES", set.catalog() == null ? "" : set.catalog().toString());
    List<List<Double>> samples =
        documents.stream().<List<Double>>map(file -> new ArrayList<>()).toList();
    Process process = builder.start();
    try (BufferedReader reports = process.inputReader(UTF_8)) {
      long now = await(reports, 1);
      long end = now + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
      for (int round = 0; round < rounds && now < end; round++) {
        for (int i = 0; i < documents.size(); i++) {
          int repeats = repeats(documents.get(i));
          long start = now;
          now = await(reports, repeats);
          samples.get(i).add((double) (now - start) / repeats);
        }
      }
    } finally {
      process.destroyForcibly();
    }
    return samples;
  }

  private static int repeats(Path document) {
    return (int) (1 + BYTES_PER_TURN / document.toFile().length());
  }

  /** The time at which this many more documents have been found valid. */
  private static long await(BufferedReader reports, int count) throws IOException {
    String last = "no output";
    for (int seen = 0; seen < count; ) {
      String line = reports.readLine();
      if (line == null || line.endsWith(" fails to validate")) {
        throw new IOException(last);
      }
      seen += line.endsWith(" validates") ? 1 : 0;
      last = line;
    }
    return System.nanoTime();
  }
}

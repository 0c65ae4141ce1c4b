package dev.xsdc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A schema that is known only at run time: from the making of a factory to the first verdict. */
final class LoadReport {
  private static final int ROUNDS = 3;

  private LoadReport() {}

  static String run(Workshop workshop, List<String> sets, Effort effort)
      throws IOException, InterruptedException {
    Table table =
        new Table("Milliseconds", "JDK factory", "xsdc", "Filling a cache", "From the cache");
    for (String name : sets) {
      CorpusSet set = workshop.set(name);
      List<Double> jdk = new ArrayList<>();
      List<Double> uncached = new ArrayList<>();
      List<Double> first = new ArrayList<>();
      List<Double> cached = new ArrayList<>();
      for (int round = 0; round < effort.times(ROUNDS); round++) {
        Path cache = workshop.vacant("cache");
        jdk.add(seconds(workshop.classPath(), "jdk", set, null));
        uncached.add(seconds(workshop.classPath(workshop.compiler), "factory", set, null));
        first.add(seconds(workshop.classPath(workshop.compiler), "factory", set, cache));
        if (!Files.isDirectory(cache)) {
          throw new IOException("the factory has cached nothing in " + cache);
        }
        cached.add(seconds(workshop.classPath(workshop.compiler), "factory", set, cache));
      }
      double base = Statistics.median(jdk);
      table.row(
          name,
          Table.figure(base * 1000),
          ColdStarts.cell(uncached, base),
          ColdStarts.cell(first, base),
          ColdStarts.cell(cached, base));
    }
    return table.toString();
  }

  private static double seconds(String classPath, String mode, CorpusSet set, @Nullable Path cache)
      throws IOException, InterruptedException {
    List<String> command =
        Processes.java(
            "-cp",
            classPath,
            OneDocument.class.getName(),
            mode,
            set.smallestDocument(),
            set.schema());
    if (cache != null) {
      command.add(1, "-Ddev.xsdc.cache=" + cache);
    }
    List<String> lines = Processes.run(command).output().lines().toList();
    return Long.parseLong(lines.get(lines.size() - 1)) / 1e9;
  }
}

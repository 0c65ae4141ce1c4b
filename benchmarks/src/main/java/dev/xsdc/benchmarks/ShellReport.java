package dev.xsdc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The launcher, with its validator cached, against {@code xmllint} on more and more files. */
final class ShellReport {
  private static final int ROUNDS = 5;
  private static final List<Integer> COUNTS = List.of(1, 100, 500, 1000, 2000, 3000, 5000, 10_000);
  private static final int MOST_SECONDS_FOR_ARCHIVE = 120;

  private final CorpusSet set;
  private final Path folder;
  private final Path launcher;

  private ShellReport(Workshop workshop, CorpusSet set) throws IOException, InterruptedException {
    this.set = set;
    folder = Files.createDirectories(workshop.vacant("shell"));
    String archive = find(workshop.compiler.toAbsolutePath().resolveSibling(""), ".tar.gz");
    Processes.run(List.of("tar", "-xzf", archive, "--strip-components=1", "-C", folder.toString()));
    launcher = folder.resolve("bin/xsdc");
  }

  static String run(Workshop workshop, String set, Effort effort)
      throws IOException, InterruptedException {
    return new ShellReport(workshop, workshop.set(set)).measure(effort.times(ROUNDS));
  }

  private String measure(int rounds) throws IOException, InterruptedException {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < COUNTS.get(COUNTS.size() - 1); i++) {
      files.add(i + ".xml");
      Files.copy(set.documents().get(i % set.documents().size()), folder.resolve(i + ".xml"));
    }
    List<String> xsdc = List.of(launcher.toString(), "validate");
    List<String> xmllint = List.of("xmllint", "--noout", "--nonet");
    seconds(xsdc, files.subList(0, set.documents().size()));
    awaitClassArchive();

    Table table = new Table("Files", "xmllint, ms", "xsdc, ms");
    String verdict = "xsdc is not ahead at any of these numbers.";
    boolean isAhead = false;
    for (int count : COUNTS) {
      List<Double> theirs = new ArrayList<>();
      List<Double> ours = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        theirs.add(seconds(xmllint, files.subList(0, count)));
        ours.add(seconds(xsdc, files.subList(0, count)));
      }
      double base = Statistics.median(theirs);
      String number = String.format(Locale.ROOT, "%,d", count);
      table.row(number, Table.figure(base * 1000), ColdStarts.cell(ours, base));
      boolean wasAhead = isAhead;
      isAhead = Statistics.median(ours) < base;
      if (isAhead != wasAhead) {
        verdict = isAhead ? "xsdc is ahead from " + number + " files on." : "xsdc falls behind.";
      }
    }
    return table + "\n" + verdict + "\n";
  }

  private void awaitClassArchive() throws IOException, InterruptedException {
    for (int waited = 0; find(folder.resolve("cache"), ".jsa").isEmpty(); waited++) {
      if (waited == MOST_SECONDS_FOR_ARCHIVE) {
        throw new IOException("the launcher has made no class-data archive");
      }
      Thread.sleep(1000);
    }
  }

  /** A file in the folder whose name ends so; "" if there is none. */
  private static String find(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(Path::toString).filter(name -> name.endsWith(suffix)).findAny().orElse("");
    }
  }

  private double seconds(List<String> program, List<String> files)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of("--schema", set.schema().toString()));
    command.addAll(files);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("XSDC_CACHE", folder.resolve("cache").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Processes.run(builder).seconds();
  }
}

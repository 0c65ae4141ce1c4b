package dev.xsdc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. */
@Command(
    name = "benchmarks",
    mixinStandardHelpOptions = true,
    description = "Runs the benchmarks, and rewrites their tables in the documentation.",
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  private static final List<String> LARGE_SETS = List.of("ubl-2.1", "netex");
  private static final List<String> LOADED_SETS = List.of("gpx-1.1", "ubl-2.1", "fhir-r4");

  @Option(names = "--corpus", description = "The folder that holds manifest.tsv.")
  private Path corpus = Path.of("../shared/corpus");

  @Option(names = "--compiler", description = "The self-contained jar of xsdc.")
  private Path compiler = Path.of("xsd-compiler/target/xsdc.jar");

  @Option(names = "--work", description = "A folder for generated validators.")
  private Path work = Path.of("benchmarks/target/work");

  @Option(names = "--project", description = "The folder of README.md and docs.")
  private Path project = Path.of(".");

  @Option(
      names = "--sets",
      split = ",",
      paramLabel = "SET",
      description =
          "Measure only these sets of the corpus, by default for throughput, and only print.")
  private List<String> sets = new ArrayList<>();

  @Option(names = "--print", description = "Only print, and change no file.")
  private boolean printsOnly;

  @Option(names = "--scale", description = "Multiplies the numbers of rounds and runs.")
  private double scale = 1;

  @Option(
      names = "--fastest",
      description = "Take each document's shortest time, for a busy machine, and only print.")
  private boolean takesFastest;

  @Option(names = "--reuse", description = "Keep the validators of the last run, and only print.")
  private boolean reuses;

  @Parameters(paramLabel = "PART", description = "The parts to run: ${COMPLETION-CANDIDATES}.")
  private List<Part> chosenParts = new ArrayList<>();

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    if (!Files.isRegularFile(corpus.resolve("manifest.tsv")) || !Files.isRegularFile(compiler)) {
      System.err.println(
          "error: " + corpus.resolve("manifest.tsv") + " and " + compiler + " must exist");
      return 2;
    }
    if (!Sets.ALL.containsAll(sets)) {
      System.err.println("error: the sets are " + String.join(", ", Sets.ALL));
      return 2;
    }
    long start = System.nanoTime();
    Set<Part> parts =
        Set.copyOf(
            !chosenParts.isEmpty()
                ? chosenParts
                : sets.isEmpty() ? List.of(Part.values()) : List.of(Part.THROUGHPUT));
    boolean writes = !printsOnly && !takesFastest && !reuses && sets.isEmpty();
    Workshop workshop = new Workshop(corpus, compiler, work, reuses);
    Effort effort = new Effort(scale, takesFastest);
    Page page = writes ? new Page(project.resolve("docs/performance.md")) : null;
    publish(page, "machine", Machine.describe());
    if (!Collections.disjoint(parts, Set.of(Part.THROUGHPUT, Part.INPUTS, Part.LIBXML2))) {
      ThroughputReport report = new ThroughputReport(workshop, setsOr(Sets.ALL), effort, parts);
      publish(page, "throughput", report.speeds());
      if (parts.contains(Part.INPUTS)) {
        publish(page, "inputs", report.inputs());
      }
      if (writes) {
        Files.writeString(project.resolve("docs/throughput.svg"), Chart.svg(report.rows));
        publish(new Page(project.resolve("README.md")), "speed", report.headline());
      }
    }
    for (Part part : parts.stream().sorted().toList()) {
      String text =
          switch (part) {
            case THROUGHPUT, INPUTS, LIBXML2 -> "";
            case MESSAGES -> MessagesReport.run(workshop, effort);
            case START -> ColdStarts.run(workshop, setsOr(LARGE_SETS), effort);
            case LOAD -> LoadReport.run(workshop, setsOr(LOADED_SETS), effort);
            case SHELL -> ShellReport.run(workshop, setsOr(LARGE_SETS).get(0), effort);
            case MEMORY -> MemoryReport.run(workshop, setsOr(LARGE_SETS).get(0), effort);
            case GROWTH -> GrowthReport.run(workshop, effort);
            case BUILD -> BuildReport.run(workshop, setsOr(LARGE_SETS), effort);
          };
      if (!text.isEmpty()) {
        publish(page, part.name().toLowerCase(Locale.ROOT), text);
      }
    }
    System.err.println(
        "Done in " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s.");
    return 0;
  }

  private List<String> setsOr(List<String> usual) {
    return sets.isEmpty() ? usual : sets;
  }

  private static void publish(@Nullable Page page, String marker, String text) throws IOException {
    System.out.writeBytes((text + "\n").getBytes(UTF_8));
    System.out.flush();
    if (page != null) {
      page.replace(marker, text);
    }
  }
}

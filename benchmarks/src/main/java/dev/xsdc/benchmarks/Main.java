package dev.xsdc.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. */
@Command(
    name = "benchmarks",
    mixinStandardHelpOptions = true,
    description = "Runs the benchmarks, and rewrites their tables in performance.md.",
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  /** What can be measured on its own. */
  enum Part {
    THROUGHPUT,
    MESSAGES,
    START,
    MEMORY,
    GROWTH,
    BUILD
  }

  @Option(names = "--corpus", description = "The folder that holds manifest.tsv.")
  private Path corpus = Path.of("../shared/corpus");

  @Option(names = "--compiler", description = "The self-contained jar of xsdc.")
  private Path compiler = Path.of("xsd-compiler/target/xsdc.jar");

  @Option(names = "--work", description = "A folder for generated validators.")
  private Path work = Path.of("benchmarks/target/work");

  @Option(names = "--docs", description = "The folder of performance.md and its chart.")
  private Path docs = Path.of("docs");

  @Option(names = "--sets", split = ",", description = "The sets of the corpus, for throughput.")
  private List<String> sets =
      new ArrayList<>(
          List.of(
              "ubl-2.1",
              "citygml-3.0",
              "iso20022",
              "fhir-r4",
              "netex",
              "opendrive-1.8",
              "onix-3.0-strict"));

  @Option(
      names = "--large-sets",
      split = ",",
      description = "The sets for cold start and build cost.")
  private List<String> largeSets = new ArrayList<>(List.of("ubl-2.1", "netex"));

  @Option(
      names = "--seconds",
      description = "How long each JMH fork measures. It warms up twice as long.")
  private int seconds = 5;

  @Parameters(description = "The parts to run: ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = new ArrayList<>(List.of(Part.values()));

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
    Workshop workshop = new Workshop(corpus, compiler, work);
    Jmh jmh = new Jmh(workshop, seconds);
    Page page = new Page(docs.resolve("performance.md"));
    page.replace("machine", Machine.describe());
    for (Part part : parts) {
      String text =
          switch (part) {
            case THROUGHPUT ->
                new ThroughputReport(workshop, jmh).run(sets, docs.resolve("throughput.svg"));
            case MESSAGES -> MessagesReport.run(workshop, jmh);
            case START -> new ColdStarts(workshop).report(largeSets);
            case MEMORY -> MemoryReport.run(workshop, jmh, largeSets.get(0));
            case GROWTH -> GrowthReport.run(workshop);
            case BUILD -> BuildReport.run(workshop, largeSets);
          };
      page.replace(part.name().toLowerCase(Locale.ROOT), text);
    }
    return 0;
  }
}

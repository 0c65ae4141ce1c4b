package dev.xsdc.conformance.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every driver takes, as a picocli mixin: which tests run, and what follows. */
public final class RunOptions {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = {"-g", "--group"},
      paramLabel = "TEXT",
      description = "Run only the test sets and groups whose name contains this. Repeatable.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = {"-n", "--name"},
      paramLabel = "TEXT",
      description = "Run only the tests whose name contains this. Repeatable.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = {"-m", "--max"},
      paramLabel = "N",
      description = "Run at most this many tests.")
  private int max = Integer.MAX_VALUE;

  @Option(
      names = {"-v", "--verbose"},
      description = "List every test and test set.")
  private boolean verbose;

  @Option(names = "--expect-pass", description = "Exit with 1 unless every test passes.")
  private boolean expectPass;

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description = "Exit with 1 unless exactly the tests in this file fail.")
  private @Nullable Path knownFailures;

  @Option(
      names = "--reports",
      paramLabel = "DIR",
      description = "Write results.txt, .json, .csv and .html here.")
  private @Nullable Path reports;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private int selected;
  private boolean isComplete = true;

  /**
   * Whether to run a test. Call it once for each, in the order of the suite.
   *
   * @param group the names of the test's set and, if it has one, its group
   */
  public boolean selects(String group, String name) {
    boolean selects = matches(groups, group) && matches(names, name) && selected < max;
    selected += selects ? 1 : 0;
    isComplete &= selects;
    return selects;
  }

  private static boolean matches(List<String> parts, String name) {
    return parts.isEmpty() || parts.stream().anyMatch(name::contains);
  }

  /** Notes that the driver leaves tests out by an option of its own. */
  public void leavesTestsOut() {
    isComplete = false;
  }

  /** Starts to show the progress through the selected tests. */
  public Progress progress() {
    return progress(1);
  }

  /** The same, where each selected test gives several results. */
  public Progress progress(int resultsEach) {
    return new Progress(selected * resultsEach, requireNonNull(command).commandLine().getErr());
  }

  /** Prints the summary and writes the reports. Returns the exit status. */
  public int finish(String title, List<TestResult> results) throws IOException {
    if (results.isEmpty()) {
      throw new IOException("no test is selected");
    }
    KnownFailures known =
        knownFailures == null ? KnownFailures.NONE : KnownFailures.read(knownFailures);
    Run run = new Run(title, results, known);
    String summary = TextReport.render(run, verbose);
    if (reports != null) {
      Files.createDirectories(reports);
      Files.writeString(reports.resolve("results.txt"), summary);
      Files.writeString(reports.resolve("results.json"), JsonReport.render(run));
      Files.writeString(reports.resolve("results.csv"), CsvReport.render(run));
      Files.writeString(reports.resolve("results.html"), HtmlReport.render(run));
    }
    PrintWriter out = requireNonNull(command).commandLine().getOut();
    List<String> stale = run.stale(isComplete);
    stale.forEach(id -> out.println("Listed as a known failure, but did not fail: " + id));
    out.print(summary);
    out.flush();
    boolean isJudged = expectPass || knownFailures != null;
    return isJudged && !(run.unexpected().isEmpty() && stale.isEmpty()) ? 1 : 0;
  }
}

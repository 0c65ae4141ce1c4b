package dev.xsdc.conformance.xpath;

import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.Progress;
import dev.xsdc.conformance.report.RunOptions;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the XPath 2.0 cases of the W3C's QT3 suite. */
@Command(name = "xpath", description = "Runs the W3C XPath test suite.", sortOptions = false)
public final class XPathCommand implements Callable<Integer> {
  private static final int CASES_PER_JAVAC_RUN = 2_000;

  @Option(
      names = {"-s", "--test-suite"},
      paramLabel = "PATH",
      required = true,
      description = "A copy of w3c/qt3tests, or its catalog.xml.")
  private Path suite = Path.of("");

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    Path given = suite.toAbsolutePath().normalize();
    List<XPathCase> cases =
        XPathCase.readAll(Files.isDirectory(given) ? given.resolve("catalog.xml") : given).stream()
            .filter(test -> run.selects(test.set(), test.name()))
            .toList();
    Progress progress = run.progress();
    return run.finish(
        "W3C XPath test suite, XPath 2.0",
        Workers.inBatches(cases, CASES_PER_JAVAC_RUN, batch -> run(batch, progress)));
  }

  private static List<TestResult> run(List<XPathCase> cases, Progress progress) {
    List<TestResult> results = run(cases);
    progress.add(results);
    return results;
  }

  static List<TestResult> run(List<XPathCase> cases) {
    NameSymbols symbols = new NameSymbols();
    SourceDocuments documents = new SourceDocuments(symbols);
    ExpressionBatch expressions = new ExpressionBatch(symbols);
    List<Supplier<TestResult>> pending = new ArrayList<>();
    for (XPathCase test : cases) {
      Optional<String> unmet = Dependencies.unmet(test.dependencies());
      if (unmet.isPresent()) {
        pending.add(() -> test.result(Outcome.SKIP, unmet.get()));
      } else {
        CaseRun prepared = new CaseRun(test, expressions);
        pending.add(() -> prepared.result(documents));
      }
    }
    expressions.finish();
    return pending.stream().map(Supplier::get).toList();
  }
}

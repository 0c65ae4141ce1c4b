package dev.xsdc.conformance.manifest;

import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.Progress;
import dev.xsdc.conformance.report.RunOptions;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.Parsers;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.conformance.run.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks the verdicts of manifests with generated code. */
@Command(name = "manifest", description = "Checks the verdicts in manifests.", sortOptions = false)
public final class ManifestCommand implements Callable<Integer> {
  private static final int SCHEMAS_PER_JAVAC_RUN = 4;

  @Parameters(
      paramLabel = "MANIFEST",
      arity = "1..*",
      description = "Tab-separated: set, xsd, schema, catalog, document, expected.")
  private List<Path> manifests = new ArrayList<>();

  @Option(
      names = "--parser",
      paramLabel = "auto|jdk|all",
      description = "The parser for documents (default: all, which must agree).")
  private Parsers parsers = Parsers.ALL;

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    List<List<Manifest.Row>> bySchema =
        List.copyOf(Manifest.read(manifests, row -> run.selects(row.set(), row.name())).values());
    Progress progress = run.progress();
    return run.finish(
        "Manifests",
        Workers.inBatches(bySchema, SCHEMAS_PER_JAVAC_RUN, batch -> run(batch, progress)));
  }

  private List<TestResult> run(List<List<Manifest.Row>> bySchema, Progress progress) {
    JavacBatch javac = new JavacBatch();
    List<SchemaBuild> builds =
        bySchema.stream()
            .map(rows -> rows.get(0).schema())
            .map(schema -> SchemaBuild.generate(List.of(schema.file()), schema.options(), javac))
            .toList();
    List<TestResult> results = new ArrayList<>();
    for (int i = 0; i < builds.size(); i++) {
      for (Manifest.Row row : bySchema.get(i)) {
        results.add(run(row, builds.get(i)));
      }
    }
    progress.add(results);
    return results;
  }

  private TestResult run(Manifest.Row row, SchemaBuild build) {
    Path document = row.document();
    try {
      Verdict verdict =
          document == null
              ? build.verdict()
              : parsers.judge(build.validator(), schema -> schema.validate(document));
      return row.result(verdict.against(row.expectsValid()), verdict.toString());
    } catch (NoVerdictException e) {
      return row.result(Outcome.ERROR, e.getMessage());
    }
  }
}

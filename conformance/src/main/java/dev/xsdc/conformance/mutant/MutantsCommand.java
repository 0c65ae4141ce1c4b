package dev.xsdc.conformance.mutant;

import dev.xsdc.conformance.manifest.Manifest;
import dev.xsdc.conformance.report.Progress;
import dev.xsdc.conformance.report.RunOptions;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.Workers;
import dev.xsdc.conformance.run.Xerces;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares xsdc with Xerces on mutants of what manifests call valid. */
@Command(
    name = "mutants",
    description = "Compares xsdc with Xerces on mutants of the valid rows of manifests.",
    sortOptions = false)
public final class MutantsCommand implements Callable<Integer> {
  private static final int MOST_SCHEMAS_PER_JAVAC_RUN = 100;

  @Parameters(paramLabel = "MANIFEST", arity = "1..*", description = "As for the manifest command.")
  private List<Path> manifests = new ArrayList<>();

  @Option(names = "--count", paramLabel = "N", description = "Mutants of each file (default: 20).")
  private int count = 20;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the mutants (default: 1).")
  private long seed = 1;

  @Option(names = "--keep", paramLabel = "DIR", description = "Save the mutants that differ here.")
  private @Nullable Path keep;

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    List<List<Manifest.Row>> bySchema =
        List.copyOf(
            Manifest.read(
                    manifests, row -> row.expectsValid() && run.selects(row.set(), row.name()))
                .values());
    Comparison.Settings settings = new Comparison.Settings(new Xerces(), count, seed, keep);
    // A few schemas may be large ones; many are surely small.
    int batchSize = Math.min(1 + bySchema.size() / 20, MOST_SCHEMAS_PER_JAVAC_RUN);
    Progress progress = run.progress(count);
    return run.finish(
        "Mutants against Xerces",
        Workers.inBatches(bySchema, batchSize, batch -> run(batch, settings, progress)));
  }

  private static List<TestResult> run(
      List<List<Manifest.Row>> bySchema, Comparison.Settings settings, Progress progress) {
    JavacBatch javac = new JavacBatch();
    List<Comparison> comparisons = new ArrayList<>();
    for (List<Manifest.Row> rows : bySchema) {
      Manifest.SchemaSpec spec = rows.get(0).schema();
      SchemaBuild build = SchemaBuild.generate(List.of(spec.file()), spec.options(), javac);
      comparisons.add(new Comparison(spec, build, settings));
    }
    List<TestResult> results = new ArrayList<>();
    for (int i = 0; i < bySchema.size(); i++) {
      for (Manifest.Row row : bySchema.get(i)) {
        List<TestResult> ofRow = comparisons.get(i).run(row);
        progress.add(ofRow);
        results.addAll(ofRow);
      }
    }
    return results;
  }
}

package dev.xsdc.conformance.random;

import dev.xsdc.conformance.report.Progress;
import dev.xsdc.conformance.report.RunOptions;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.Workers;
import dev.xsdc.conformance.run.Xerces;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares xsdc with Xerces on random schemas and documents. */
@Command(
    name = "random",
    description =
        "Compares xsdc with Xerces on random schemas, with valid and nearly valid documents.",
    sortOptions = false)
public final class RandomCommand implements Callable<Integer> {
  private static final int SCHEMAS_PER_JAVAC_RUN = 50;

  @Option(names = "--schemas", paramLabel = "N", description = "Schemas to make (default: 200).")
  private int schemas = 200;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Documents for each valid schema (default: 40).")
  private int documents = 40;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the schemas (default: 1).")
  private long seed = 1;

  @Option(
      names = "--keep",
      paramLabel = "DIR",
      description = "Save the cases that differ here, each document cut down to what matters.")
  private @Nullable Path keep;

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    Xerces xerces = new Xerces();
    List<Integer> numbers =
        IntStream.range(0, schemas)
            .filter(number -> run.selects("", Trial.name(seed, number)))
            .boxed()
            .toList();
    Trial.Settings settings = new Trial.Settings(xerces, seed, documents, keep);
    Progress progress = run.progress(documents + 1);
    return run.finish(
        "Random cases against Xerces",
        Workers.inBatches(numbers, SCHEMAS_PER_JAVAC_RUN, batch -> run(batch, settings, progress)));
  }

  private static List<TestResult> run(
      List<Integer> numbers, Trial.Settings settings, Progress progress) {
    JavacBatch javac = new JavacBatch();
    List<Trial> trials =
        numbers.stream().map(number -> new Trial(number, settings, javac)).toList();
    List<TestResult> results = trials.stream().flatMap(trial -> trial.results().stream()).toList();
    progress.add(results);
    return results;
  }
}

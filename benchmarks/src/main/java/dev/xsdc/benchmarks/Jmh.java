package dev.xsdc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH forks. Those that are compared are alive together, and take turns. */
record Jmh(Workshop workshop, int seconds) {
  private static final int TURNS_PER_SECOND = 5;

  static {
    // JMH's lock keeps two runs from disturbing each other; here the turns do that.
    System.setProperty("jmh.ignoreLock", "true");
  }

  /** The operations per second of each fork. */
  List<Double> compare(List<ChainedOptionsBuilder> forks)
      throws IOException, InterruptedException, ExecutionException {
    Path turns = Files.createTempDirectory(workshop.folder, "turns");
    List<Callable<Double>> runs = new ArrayList<>();
    for (ChainedOptionsBuilder fork : forks) {
      Options options =
          fork.param("turns", turns.toString())
              .param("forks", String.valueOf(forks.size()))
              .param("turn", String.valueOf(runs.size()))
              .build();
      runs.add(() -> score(options, turns));
    }
    ExecutorService threads = Executors.newFixedThreadPool(runs.size());
    try {
      List<Double> scores = new ArrayList<>();
      for (Future<Double> score : threads.invokeAll(runs)) {
        scores.add(score.get());
      }
      return scores;
    } finally {
      threads.shutdown();
    }
  }

  private static double score(Options options, Path turns) throws IOException, RunnerException {
    try {
      return new Runner(options).runSingle().getPrimaryResult().getScore();
    } catch (RunnerException | RuntimeException e) {
      Files.writeString(TakingTurns.failure(turns), "");
      throw e;
    }
  }

  /** The bytes allocated to read all documents of a set once. */
  double allocation(CorpusSet set, Subject subject) throws RunnerException {
    RunResult result =
        new Runner(corpus(set, subject).addProfiler(GCProfiler.class).build()).runSingle();
    return requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }

  ChainedOptionsBuilder messages(int records, int threads) {
    return options(MessageBenchmark.class)
        .param("records", String.valueOf(records))
        .threads(threads);
  }

  ChainedOptionsBuilder corpus(CorpusSet set, Subject subject) {
    return options(CorpusBenchmark.class)
        .param("corpus", workshop.corpus.toString())
        .param("set", set.name())
        .param("subject", subject.name());
  }

  private ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .param("work", workshop.folder.toString())
        .forks(1)
        .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
        .warmupIterations(2 * seconds)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(TURNS_PER_SECOND * seconds)
        .measurementTime(TimeValue.milliseconds(1000 / TURNS_PER_SECOND))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}

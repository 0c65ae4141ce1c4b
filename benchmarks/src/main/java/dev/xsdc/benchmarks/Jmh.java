package dev.xsdc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH fork at a time. A score is the median of its one-second iterations. */
record Jmh(Workshop workshop, int seconds) {
  double megabytesPerSecond(CorpusSet set, Subject subject) throws IOException, RunnerException {
    double speed = median(new Runner(corpus(set, subject).build()).runSingle()) * set.megabytes();
    System.err.println(set.name() + ", " + subject + ": " + Table.figure(speed) + " MB/s");
    return speed;
  }

  /** The bytes allocated to read all documents of a set once. */
  double allocation(CorpusSet set, Subject subject) throws RunnerException {
    RunResult result =
        new Runner(corpus(set, subject).addProfiler(GCProfiler.class).build()).runSingle();
    return requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }

  double messagesPerSecond(int records, int threads) throws RunnerException {
    ChainedOptionsBuilder options =
        options(MessageBenchmark.class).param("records", String.valueOf(records));
    return median(new Runner(options.threads(threads).build()).runSingle());
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private ChainedOptionsBuilder corpus(CorpusSet set, Subject subject) {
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
        .jvmArgs("-Xms1g", "-Xmx1g")
        .warmupIterations(seconds)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(seconds)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}

package dev.xsdc.benchmarks;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Averages. */
final class Statistics {
  private Statistics() {}

  static double median(List<Double> samples) {
    return samples.stream().sorted().toList().get(samples.size() / 2);
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  /** The geometric mean of the documents' speeds, each from its own size and time. */
  static double megabytesPerSecond(CorpusSet set, IntToDoubleFunction nanoseconds) {
    return geometricMean(
        IntStream.range(0, set.documents().size())
            .mapToDouble(
                i ->
                    set.documents().get(i).toFile().length() * 1e3 / nanoseconds.applyAsDouble(i)));
  }
}

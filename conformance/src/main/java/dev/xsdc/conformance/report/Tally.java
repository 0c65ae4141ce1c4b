package dev.xsdc.conformance.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The number of tests with each outcome. */
public record Tally(long pass, long fail, long skip, long error) {
  static Tally of(List<TestResult> results) {
    return new Tally(
        count(results, Outcome.PASS),
        count(results, Outcome.FAIL),
        count(results, Outcome.SKIP),
        count(results, Outcome.ERROR));
  }

  private static long count(List<TestResult> results, Outcome outcome) {
    return results.stream().filter(result -> result.outcome() == outcome).count();
  }

  long total() {
    return pass + fail + skip + error;
  }

  /** The share of the tests run that passed, rounded down so that only all of them is 100%. */
  String passRate() {
    long run = total() - skip;
    return run == 0 ? "-" : BigDecimal.valueOf(pass * 10_000 / run, 2) + "%";
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d tests: %,d pass (%s), %,d fail, %,d error, %,d skip",
        total(),
        pass,
        passRate(),
        fail,
        error,
        skip);
  }
}

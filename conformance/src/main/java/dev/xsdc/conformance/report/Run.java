package dev.xsdc.conformance.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The results of one run of a driver, in the order of the suite. */
record Run(String title, List<TestResult> results, KnownFailures known) {
  Tally tally() {
    return Tally.of(results);
  }

  Map<String, List<TestResult>> bySet() {
    return results.stream()
        .collect(Collectors.groupingBy(TestResult::set, LinkedHashMap::new, Collectors.toList()));
  }

  Map<String, Long> skipsByReason() {
    return results.stream()
        .filter(result -> result.outcome() == Outcome.SKIP)
        .collect(Collectors.groupingBy(TestResult::detail, TreeMap::new, Collectors.counting()));
  }

  /** The errors, and the failures that are not known. */
  List<TestResult> unexpected() {
    return results.stream()
        .filter(result -> result.outcome().isBad() && !isKnownFailure(result))
        .toList();
  }

  boolean isKnownFailure(TestResult result) {
    return result.outcome() == Outcome.FAIL && !known.reason(result).isEmpty();
  }

  /**
   * The known failures that did not fail.
   *
   * @param isComplete whether every test ran, so that one without a result does not exist
   */
  List<String> stale(boolean isComplete) {
    Map<String, Outcome> outcomes = new HashMap<>();
    results.forEach(result -> outcomes.put(result.id(), result.outcome()));
    return known.ids().stream()
        .filter(id -> outcomes.containsKey(id) ? !outcomes.get(id).isBad() : isComplete)
        .toList();
  }
}

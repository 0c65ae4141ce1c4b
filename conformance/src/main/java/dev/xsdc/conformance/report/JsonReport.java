package dev.xsdc.conformance.report;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every result, for programs. */
record JsonReport(String title, Tally summary, Map<String, Long> skipped, List<Entry> tests) {
  record Entry(
      String set,
      String name,
      String file,
      String outcome,
      @Nullable String detail,
      @Nullable String knownFailure) {}

  static String render(Run run) {
    List<Entry> tests = run.results().stream().map(result -> entry(run, result)).toList();
    return new GsonBuilder()
            .setPrettyPrinting()
            .create()
            .toJson(new JsonReport(run.title(), run.tally(), run.skipsByReason(), tests))
        + "\n";
  }

  private static Entry entry(Run run, TestResult result) {
    return new Entry(
        result.set(),
        result.name(),
        result.file(),
        result.outcome().toString(),
        result.detail().isEmpty() ? null : TextReport.visible(result.detail()),
        run.isKnownFailure(result) ? run.known().reason(result) : null);
  }
}

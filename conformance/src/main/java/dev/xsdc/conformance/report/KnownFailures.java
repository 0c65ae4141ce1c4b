package dev.xsdc.conformance.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The tests that are expected to fail, and why. In the file, each paragraph has the reason in lines
 * that start with {@code #}, and then the ids of the tests, one on each line.
 */
record KnownFailures(Map<String, String> reasons) {
  static final KnownFailures NONE = new KnownFailures(Map.of());

  static KnownFailures read(Path file) throws IOException {
    Map<String, String> reasons = new LinkedHashMap<>();
    List<String> reason = new ArrayList<>();
    int number = 0;
    for (String line : Files.readAllLines(file)) {
      number++;
      if (line.isBlank()) {
        reason.clear();
      } else if (line.startsWith("#")) {
        reason.add(line.substring(1).strip());
      } else if (reason.isEmpty()) {
        throw new IOException(file + ":" + number + ": a known failure needs a reason above it");
      } else if (reasons.put(line.strip(), String.join(" ", reason)) != null) {
        throw new IOException(file + ":" + number + ": this test is listed twice");
      }
    }
    return new KnownFailures(reasons);
  }

  Set<String> ids() {
    return reasons.keySet();
  }

  /** Why the test fails, or "" if it is not listed. */
  String reason(TestResult result) {
    return reasons.getOrDefault(result.id(), "");
  }
}

package dev.xsdc.conformance.report;

import java.util.List;
import java.util.Locale;

/** The summary for a terminal. */
final class TextReport {
  private static final int DETAIL_LENGTH = 300;
  private static final int FAILURES_SHOWN = 50;

  private TextReport() {}

  static String render(Run run, boolean verbose) {
    StringBuilder text = new StringBuilder();
    List<TestResult> shown = verbose ? run.results() : run.unexpected();
    shown.stream()
        .limit(verbose ? shown.size() : FAILURES_SHOWN)
        .forEach(result -> text.append(line(run, result)));
    if (!verbose && shown.size() > FAILURES_SHOWN) {
      text.append("... and ").append(shown.size() - FAILURES_SHOWN).append(" more\n");
    }
    run.bySet()
        .forEach(
            (set, results) -> {
              Tally tally = Tally.of(results);
              if (verbose || tally.fail() + tally.error() > 0) {
                text.append("  ").append(visible(set)).append(": ").append(tally).append('\n');
              }
            });
    run.skipsByReason()
        .forEach(
            (reason, count) -> text.append("  skipped " + count + ": " + visible(reason) + "\n"));
    text.append(run.title()).append(": ").append(run.tally());
    long known = run.results().stream().filter(run::isKnownFailure).count();
    return text + (known > 0 ? " (" + known + " of the failures are known)\n" : "\n");
  }

  private static String line(Run run, TestResult result) {
    String detail = visible(result.detail());
    return result.outcome()
        + (run.isKnownFailure(result) ? " (known) " : " ")
        + visible(result.id())
        + (result.outcome().isBad() ? " (" + visible(result.file()) + ")" : "")
        + (detail.isEmpty() ? "" : ": ")
        + (detail.length() > DETAIL_LENGTH ? detail.substring(0, DETAIL_LENGTH) + "..." : detail)
        + "\n";
  }

  /** Text from a test, without the characters that steer a terminal or cannot be encoded. */
  static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              int type = Character.getType(c);
              if (type == Character.CONTROL
                  || type == Character.FORMAT
                  || type == Character.SURROGATE) {
                visible.append(String.format(Locale.ROOT, "<U+%04X>", c));
              } else {
                visible.appendCodePoint(c);
              }
            });
    return visible.toString();
  }
}

package dev.xsdc.benchmarks;

import java.util.Locale;
import java.util.stream.Stream;

/** A Markdown table whose columns after the first hold figures. */
final class Table {
  static final String NONE = "–";

  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    row(headings);
    text.append("|---|").append("--:|".repeat(headings.length - 1)).append('\n');
  }

  Table(String first, Stream<String> rest) {
    this(Stream.concat(Stream.of(first), rest).toArray(String[]::new));
  }

  void row(String first, Stream<String> rest) {
    row(Stream.concat(Stream.of(first), rest).toArray(String[]::new));
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  /** About three significant digits; a dash for what was not measured. */
  static String figure(double value) {
    if (Double.isNaN(value)) {
      return NONE;
    }
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  static String times(double ratio) {
    return Double.isNaN(ratio) ? NONE : figure(ratio) + "×";
  }

  static String percent(double share) {
    return Double.isNaN(share) ? NONE : Math.round(share * 100) + "%";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package dev.xsdc.benchmarks;

import java.util.Locale;

/** A Markdown table whose columns after the first hold figures. */
final class Table {
  static final String NONE = "–";

  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    row(headings);
    text.append("|---|").append("--:|".repeat(headings.length - 1)).append('\n');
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
    return figure(ratio) + "×";
  }

  static String percent(double share) {
    return Math.round(share * 100) + "%";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

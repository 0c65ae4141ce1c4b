package dev.xsdc.compiler.report;

import java.util.List;

/** How many documents got each verdict. */
public record Tally(int valid, int invalid, int notChecked) {
  public static Tally of(List<DocumentReport> reports) {
    return new Tally(
        count(reports, Verdict.VALID),
        count(reports, Verdict.INVALID),
        count(reports, Verdict.NOT_CHECKED));
  }

  private static int count(List<DocumentReport> reports, Verdict verdict) {
    return (int) reports.stream().filter(report -> report.verdict() == verdict).count();
  }

  public int total() {
    return valid + invalid + notChecked;
  }

  /** Such as {@code 3 documents: 2 valid, 1 invalid}. */
  @Override
  public String toString() {
    return total()
        + (total() == 1 ? " document: " : " documents: ")
        + (valid + " valid, " + invalid + " invalid")
        + (notChecked == 0 ? "" : ", " + notChecked + " not checked");
  }
}

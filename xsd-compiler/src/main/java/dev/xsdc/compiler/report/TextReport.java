package dev.xsdc.compiler.report;

import dev.xsdc.compiler.diagnostic.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Errors in the form of javac's, which editors link to their place.
 *
 * @param excerpts whether to show each error's line of the document, with a caret
 */
public record TextReport(Palette palette, boolean excerpts) {
  public static final TextReport PLAIN = new TextReport(Palette.PLAIN, false);

  /** The lines that report on a document: its warnings, then its errors. */
  public List<String> lines(DocumentReport report) {
    List<String> lines = new ArrayList<>(warningLines(report));
    lines.addAll(errorLines(report));
    return lines;
  }

  public List<String> warningLines(DocumentReport report) {
    return report.warnings().stream()
        .map(warning -> headline(report, warning, palette.caution("warning:")))
        .toList();
  }

  public List<String> errorLines(DocumentReport report) {
    Path file = report.file();
    Map<Finding, Excerpt> shown =
        excerpts && file != null ? Excerpt.read(file, report.errors()) : Map.of();
    List<String> lines = new ArrayList<>();
    for (Finding finding : report.errors()) {
      lines.add(headline(report, finding, palette.bad("error:")));
      Excerpt excerpt = shown.get(finding);
      if (excerpt != null) {
        lines.add("    " + excerpt.text());
        lines.add("    " + " ".repeat(excerpt.caret()) + palette.bad("^"));
      }
      if (finding.path().length() > 1) {
        lines.add("  at " + Escapes.visible(finding.path()));
      }
      Location rule = finding.rule();
      if (rule != null) {
        lines.add("  " + palette.faint("rule: " + rule.file() + ":" + rule.line()));
      }
    }
    if (report.truncated()) {
      lines.add(
          palette.bold(report.name() + ":") + " note: stopped here; there may be more errors");
    }
    return lines;
  }

  private String headline(DocumentReport report, Finding finding, String kind) {
    return palette.bold(new Location(report.name(), finding.line(), finding.column()) + ":")
        + (" " + kind + " " + Escapes.visible(finding.message()))
        + (" " + palette.faint("[" + finding.code() + "]"));
  }

  /** The last line of a report. */
  public String summary(List<DocumentReport> reports) {
    Tally tally = Tally.of(reports);
    String text = reports.size() == 1 ? verdict(reports.get(0)) : tally.toString();
    return tally.valid() == tally.total() ? palette.good(text) : palette.bad(text);
  }

  private static String verdict(DocumentReport report) {
    int errors = report.errors().size();
    return report.name()
        + switch (report.verdict()) {
          case VALID -> " is valid";
          case INVALID -> " is invalid: " + errors + (errors == 1 ? " error" : " errors");
          case NOT_CHECKED -> " was not checked";
        };
  }
}

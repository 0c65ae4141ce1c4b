package dev.xsdc.compiler.report;

import dev.xsdc.compiler.diagnostic.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Errors in the form of javac's, which editors link to their place.
 *
 * @param colour whether to use the escape sequences of a terminal
 * @param excerpts whether to show each error's line of the document, with a caret
 */
public record TextReport(boolean colour, boolean excerpts) {
  public static final TextReport PLAIN = new TextReport(false, false);

  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String RED = "1;31";

  /** The lines that report on a document; none if it is valid. */
  public List<String> lines(DocumentReport report) {
    Path file = report.file();
    Map<Finding, Excerpt> shown =
        excerpts && file != null ? Excerpt.read(file, report.findings()) : Map.of();
    List<String> lines = new ArrayList<>();
    for (Finding finding : report.findings()) {
      Location place = new Location(report.name(), finding.line(), finding.column());
      lines.add(
          paint(BOLD, place + ":")
              + (" " + paint(RED, "error:") + " " + Escapes.visible(finding.message()))
              + (" " + paint(FAINT, "[" + finding.code() + "]")));
      Excerpt excerpt = shown.get(finding);
      if (excerpt != null) {
        lines.add("    " + excerpt.text());
        lines.add("    " + " ".repeat(excerpt.caret()) + paint(RED, "^"));
      }
      if (!finding.path().isEmpty()) {
        lines.add("  at " + Escapes.visible(finding.path()));
      }
      Location rule = finding.rule();
      if (rule != null) {
        lines.add("  " + paint(FAINT, "rule: " + rule.file() + ":" + rule.line()));
      }
    }
    if (report.truncated()) {
      lines.add(paint(BOLD, report.name() + ":") + " note: stopped here; there may be more errors");
    }
    return lines;
  }

  private String paint(String style, String text) {
    String visible = Escapes.visible(text);
    return colour ? "\033[" + style + "m" + visible + "\033[0m" : visible;
  }
}

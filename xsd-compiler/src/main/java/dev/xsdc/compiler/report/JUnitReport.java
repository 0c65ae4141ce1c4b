package dev.xsdc.compiler.report;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** JUnit XML, which build servers display: one test case for each document. */
final class JUnitReport {
  private JUnitReport() {}

  static String of(List<DocumentReport> reports) {
    Tally tally = Tally.of(reports);
    Duration time =
        reports.stream().map(DocumentReport::time).reduce(Duration.ZERO, Duration::plus);
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite name=\"xsdc\" tests=\"" + tally.total())
        .append("\" failures=\"" + tally.invalid())
        .append("\" errors=\"" + tally.notChecked())
        .append("\" skipped=\"0\" time=\"" + seconds(time) + "\">\n");
    for (DocumentReport report : reports) {
      String content = fault(report) + warnings(report);
      xml.append("  <testcase classname=\"xsdc\" name=\"" + Escapes.xml(report.name()))
          .append("\" time=\"" + seconds(report.time()))
          .append(content.isEmpty() ? "\"/>\n" : "\">\n" + content + "  </testcase>\n");
    }
    return xml.append("</testsuite>\n").toString();
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
  }

  private static String fault(DocumentReport report) {
    if (report.errors().isEmpty()) {
      return "";
    }
    String element = report.verdict() == Verdict.INVALID ? "failure" : "error";
    Finding first = report.errors().get(0);
    return ("    <" + element + " type=\"" + Escapes.xml(first.code()))
        + ("\" message=\"" + Escapes.xml(first.message()) + "\">")
        + text(TextReport.PLAIN.errorLines(report))
        + ("</" + element + ">\n");
  }

  private static String warnings(DocumentReport report) {
    return report.warnings().isEmpty()
        ? ""
        : "    <system-err>" + text(TextReport.PLAIN.warningLines(report)) + "</system-err>\n";
  }

  private static String text(List<String> lines) {
    return lines.stream().map(Escapes::xml).collect(Collectors.joining("\n"));
  }
}

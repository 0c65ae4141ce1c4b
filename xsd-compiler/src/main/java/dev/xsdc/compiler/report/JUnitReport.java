package dev.xsdc.compiler.report;

import java.util.List;
import java.util.stream.Collectors;

/** JUnit XML, which build servers display: one test case for each document. */
final class JUnitReport {
  private JUnitReport() {}

  static String of(List<DocumentReport> reports) {
    Tally tally = Tally.of(reports);
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite name=\"xsdc\" tests=\"" + tally.total())
        .append("\" failures=\"" + tally.invalid())
        .append("\" errors=\"" + tally.notChecked() + "\" skipped=\"0\">\n");
    for (DocumentReport report : reports) {
      xml.append("  <testcase classname=\"xsdc\" name=\"" + Escapes.xml(report.name()))
          .append(
              report.findings().isEmpty() ? "\"/>\n" : "\">\n" + fault(report) + "  </testcase>\n");
    }
    return xml.append("</testsuite>\n").toString();
  }

  private static String fault(DocumentReport report) {
    String element = report.verdict() == Verdict.INVALID ? "failure" : "error";
    Finding first = report.findings().get(0);
    return ("    <" + element + " type=\"" + Escapes.xml(first.code()))
        + ("\" message=\"" + Escapes.xml(first.message()) + "\">")
        + TextReport.PLAIN.lines(report).stream()
            .map(Escapes::xml)
            .collect(Collectors.joining("\n"))
        + ("</" + element + ">\n");
  }
}

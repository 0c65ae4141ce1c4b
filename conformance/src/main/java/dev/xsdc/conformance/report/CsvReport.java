package dev.xsdc.conformance.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every result, for spreadsheets (RFC 4180). */
final class CsvReport {
  private CsvReport() {}

  static String render(Run run) {
    StringBuilder csv = new StringBuilder("set,name,file,outcome,detail,knownFailure\r\n");
    for (TestResult result : run.results()) {
      csv.append(
          Stream.of(
                  result.set(),
                  result.name(),
                  result.file(),
                  result.outcome().toString(),
                  result.detail(),
                  run.known().reason(result))
              .map(CsvReport::field)
              .collect(Collectors.joining(",", "", "\r\n")));
    }
    return csv.toString();
  }

  private static String field(String text) {
    String field = TextReport.visible(text);
    if (!field.isEmpty() && "=+-@".indexOf(field.charAt(0)) >= 0) {
      // A spreadsheet would run it as a formula.
      field = "'" + field;
    }
    return field.contains(",") || field.contains("\"")
        ? '"' + field.replace("\"", "\"\"") + '"'
        : field;
  }
}

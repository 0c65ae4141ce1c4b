package dev.xsdc.compiler.report;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;

/** The project's own JSON format. */
final class JsonReport {
  private JsonReport() {}

  static String of(List<DocumentReport> reports) {
    return new JsonObject().put("documents", reports.stream().map(JsonReport::document).toList())
        + "\n";
  }

  private static JsonObject document(DocumentReport report) {
    JsonObject json =
        new JsonObject().put("file", report.name()).put("valid", report.verdict() == Verdict.VALID);
    if (report.verdict() == Verdict.NOT_CHECKED) {
      json.put("checked", false);
    }
    if (report.truncated()) {
      json.put("truncated", true);
    }
    json.put("errors", report.errors().stream().map(JsonReport::finding).toList());
    return report.warnings().isEmpty()
        ? json
        : json.put("warnings", report.warnings().stream().map(JsonReport::finding).toList());
  }

  private static JsonObject finding(Finding finding) {
    JsonObject json =
        new JsonObject()
            .put("line", finding.line())
            .put("column", finding.column())
            .put("path", finding.path())
            .put("code", finding.code())
            .put("message", finding.message());
    Location rule = finding.rule();
    if (rule != null) {
      json.put("schemaFile", rule.file()).put("schemaLine", rule.line());
    }
    JsonObject details = new JsonObject();
    finding.details().forEach(details::putStrings);
    return finding.details().isEmpty() ? json : json.put("details", details);
  }
}

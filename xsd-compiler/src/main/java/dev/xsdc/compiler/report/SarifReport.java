package dev.xsdc.compiler.report;

import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** SARIF 2.1.0, which code review tools display. */
final class SarifReport {
  private SarifReport() {}

  static String of(List<DocumentReport> reports, String toolVersion) {
    Set<String> codes = new TreeSet<>();
    List<JsonObject> results = new ArrayList<>();
    List<JsonObject> notifications = new ArrayList<>();
    for (DocumentReport report : reports) {
      for (Finding warning : report.warnings()) {
        codes.add(warning.code());
        results.add(result(report, warning, "warning"));
      }
      for (Finding error : report.errors()) {
        codes.add(error.code());
        results.add(result(report, error, "error"));
      }
      if (report.truncated()) {
        String text = report.name() + ": stopped early; there may be more errors";
        notifications.add(new JsonObject().put("level", "note").put("message", message(text)));
      }
    }
    JsonObject driver =
        new JsonObject()
            .put("name", "xsdc")
            .put("version", toolVersion)
            .put("rules", codes.stream().map(code -> new JsonObject().put("id", code)).toList());
    JsonObject invocation =
        new JsonObject().put("executionSuccessful", Tally.of(reports).notChecked() == 0);
    if (!notifications.isEmpty()) {
      invocation.put("toolExecutionNotifications", notifications);
    }
    JsonObject run =
        new JsonObject()
            .put("tool", new JsonObject().put("driver", driver))
            .put("invocations", List.of(invocation))
            .put("columnKind", "utf16CodeUnits")
            .put("results", results);
    return new JsonObject()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0")
            .put("runs", List.of(run))
        + "\n";
  }

  private static JsonObject result(DocumentReport report, Finding finding, String level) {
    JsonObject physical = new JsonObject().put("artifactLocation", artifact(report));
    if (finding.line() > 0) {
      physical.put(
          "region",
          new JsonObject()
              .put("startLine", finding.line())
              .put("startColumn", Math.max(1, finding.column())));
    }
    JsonObject location = new JsonObject().put("physicalLocation", physical);
    if (!finding.path().isEmpty()) {
      location.put(
          "logicalLocations", List.of(new JsonObject().put("fullyQualifiedName", finding.path())));
    }
    return new JsonObject()
        .put("ruleId", finding.code())
        .put("level", level)
        .put("message", message(finding.message()))
        .put("locations", List.of(location));
  }

  /** In a SARIF message, braces make placeholders, and brackets before a parenthesis a link. */
  private static JsonObject message(String text) {
    return new JsonObject()
        .put("text", text.replace("{", "{{").replace("}", "}}").replace("](", "] ("));
  }

  /** Code scanning services refuse a location without a URI, so standard input gets one too. */
  private static JsonObject artifact(DocumentReport report) {
    Path file = report.file();
    if (file != null) {
      return new JsonObject().put("uri", uri(file));
    }
    String name = report.name();
    return new JsonObject()
        .put("uri", name.equals(DocumentReport.STANDARD_INPUT) ? "stdin" : uri(name))
        .put("description", message(name));
  }

  private static String uri(Path file) {
    return file.isAbsolute() ? file.toUri().toASCIIString() : uri(file.normalize().toString());
  }

  private static String uri(String name) {
    String path =
        URLEncoder.encode(name.replace(File.separatorChar, '/'), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/")
            .replace("%21", "!");
    return path.startsWith("/") ? "file://" + path : path;
  }
}

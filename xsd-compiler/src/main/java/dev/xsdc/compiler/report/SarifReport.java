package dev.xsdc.compiler.report;

import java.net.URI;
import java.net.URISyntaxException;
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
    for (DocumentReport report : reports) {
      for (Finding finding : report.findings()) {
        codes.add(finding.code());
        results.add(result(report, finding));
      }
    }
    JsonObject driver =
        new JsonObject()
            .put("name", "xsdc")
            .put("version", toolVersion)
            .put("rules", codes.stream().map(code -> new JsonObject().put("id", code)).toList());
    boolean complete = Tally.of(reports).notChecked() == 0;
    JsonObject run =
        new JsonObject()
            .put("tool", new JsonObject().put("driver", driver))
            .put("invocations", List.of(new JsonObject().put("executionSuccessful", complete)))
            .put("columnKind", "utf16CodeUnits")
            .put("results", results);
    return new JsonObject()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0")
            .put("runs", List.of(run))
        + "\n";
  }

  private static JsonObject result(DocumentReport report, Finding finding) {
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
        .put("level", "error")
        .put("message", new JsonObject().put("text", plainText(finding.message())))
        .put("locations", List.of(location));
  }

  /** In a SARIF message, braces make placeholders, and brackets before a parenthesis a link. */
  private static String plainText(String message) {
    return message.replace("{", "{{").replace("}", "}}").replace("](", "] (");
  }

  private static JsonObject artifact(DocumentReport report) {
    Path file = report.file();
    return file == null
        ? new JsonObject().put("description", new JsonObject().put("text", report.name()))
        : new JsonObject().put("uri", uri(file));
  }

  private static String uri(Path file) {
    if (file.isAbsolute()) {
      return file.toUri().toASCIIString();
    }
    String path = file.normalize().toString().replace(file.getFileSystem().getSeparator(), "/");
    try {
      // From the root, so that a colon in the first segment cannot pass for the end of a scheme.
      return new URI(null, null, "/" + path, null).toASCIIString().substring(1).replace(":", "%3A");
    } catch (URISyntaxException e) {
      return file.toUri().toASCIIString();
    }
  }
}

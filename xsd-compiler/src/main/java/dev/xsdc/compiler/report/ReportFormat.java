package dev.xsdc.compiler.report;

import dev.xsdc.compiler.output.AtomicFiles;
import dev.xsdc.compiler.output.ToolBuild;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms that a whole report can take. */
public enum ReportFormat {
  TEXT,
  JSON,
  JUNIT,
  SARIF;

  /**
   * The format of this name, in any case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static ReportFormat parse(String name) {
    return Stream.of(values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the format must be text, json, junit or sarif, but is " + name));
  }

  public String render(List<DocumentReport> reports) {
    return switch (this) {
      case TEXT -> text(reports);
      case JSON -> JsonReport.of(reports);
      case JUNIT -> JUnitReport.of(reports);
      case SARIF -> SarifReport.of(reports, ToolBuild.version());
    };
  }

  /** Replaces the file with the report, in one step. */
  public void write(List<DocumentReport> reports, Path file) throws IOException {
    AtomicFiles.write(file, render(reports).getBytes(StandardCharsets.UTF_8));
  }

  private static String text(List<DocumentReport> reports) {
    return Stream.concat(
            reports.stream().flatMap(report -> TextReport.PLAIN.lines(report).stream()),
            Stream.of(TextReport.PLAIN.summary(reports)))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}

package dev.xsdc.conformance.manifest;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A file of tab-separated values, whose first line names the columns. */
public final class Manifest {
  private static final List<String> COLUMNS =
      List.of("set", "xsd", "schema", "catalog", "document", "expected");
  private static final String NONE = "-";

  /** A schema, and how to compile it. */
  public record SchemaSpec(Path file, CompilerOptions options) {}

  /**
   * One verdict.
   *
   * @param file the document, or else the schema, as the manifest writes it
   * @param document null if the row judges the schema
   */
  public record Row(
      String set, String file, SchemaSpec schema, @Nullable Path document, boolean expectsValid) {
    /** A name that no other row of the set has. */
    public String name() {
      String judged = document == null ? "" : "/" + document.getFileName();
      return schema.options().version() + "/" + schema.file().getFileName() + judged;
    }

    /** The result of this row. */
    public TestResult result(Outcome outcome, String detail) {
      return new TestResult(set, name(), file, outcome, detail);
    }
  }

  private Manifest() {}

  /** The rows of the manifests that pass the test, by their schema. */
  public static Map<SchemaSpec, List<Row>> read(List<Path> manifests, Predicate<Row> selection)
      throws IOException {
    Map<SchemaSpec, List<Row>> rows = new LinkedHashMap<>();
    for (Path manifest : manifests) {
      List<String> lines = Files.readAllLines(manifest);
      List<String> header = lines.isEmpty() ? List.of() : List.of(lines.get(0).split("\t", -1));
      if (!header.containsAll(COLUMNS)) {
        throw new IOException(manifest + ":1: a manifest needs the columns " + COLUMNS);
      }
      for (int i = 1; i < lines.size(); i++) {
        try {
          Row row = lines.get(i).isBlank() ? null : row(manifest, header, lines.get(i));
          if (row != null && selection.test(row)) {
            rows.computeIfAbsent(row.schema(), unused -> new ArrayList<>()).add(row);
          }
        } catch (IllegalArgumentException e) {
          throw new IOException(manifest + ":" + (i + 1) + ": " + e.getMessage(), e);
        }
      }
    }
    return rows;
  }

  private static Row row(Path manifest, List<String> header, String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != header.size()) {
      throw new IllegalArgumentException("expected " + header.size() + " columns");
    }
    UnaryOperator<String> cell = column -> cells[header.indexOf(column)];
    if (!Set.of("valid", "invalid").contains(cell.apply("expected"))) {
      throw new IllegalArgumentException("the expected verdict must be valid or invalid");
    }
    CompilerOptions options = CompilerOptions.of(XsdVersion.parse(cell.apply("xsd")));
    if (!cell.apply("catalog").equals(NONE)) {
      options =
          options.withCatalogs(List.of(manifest.resolveSibling(cell.apply("catalog")).toUri()));
    }
    boolean judgesSchema = cell.apply("document").equals(NONE);
    return new Row(
        cell.apply("set"),
        cell.apply(judgesSchema ? "schema" : "document"),
        new SchemaSpec(manifest.resolveSibling(cell.apply("schema")), options),
        judgesSchema ? null : manifest.resolveSibling(cell.apply("document")),
        cell.apply("expected").equals("valid"));
  }
}

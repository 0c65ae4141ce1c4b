package dev.xsdc.compiler.report;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.runtime.ValidationError;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One error in a document, or the reason why it could not be validated.
 *
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 * @param path an XPath to the node; empty if there is none
 * @param rule where the schema states the broken rule; null if it does not
 * @param details the parts of the message, as {@link ValidationError#details} has them
 */
public record Finding(
    int line,
    int column,
    String path,
    String code,
    String message,
    @Nullable Location rule,
    Map<String, List<String>> details) {
  public Finding {
    line = Math.max(0, line);
    column = Math.max(0, column);
  }

  public static Finding of(ValidationError error) {
    String schemaFile = error.schemaFile();
    Location rule =
        schemaFile == null || error.schemaLine() < 1
            ? null
            : new Location(schemaFile, error.schemaLine(), 0);
    return new Finding(
        error.line(),
        error.column(),
        error.path(),
        error.code(),
        error.message(),
        rule,
        error.details());
  }

  /** A finding about the document as a whole. */
  public static Finding of(String code, String message) {
    return at(0, 0, code, message);
  }

  /** A finding about a place in the text, where there need be no node. */
  public static Finding at(int line, int column, String code, String message) {
    return new Finding(line, column, "", code, message, null, Map.of());
  }
}

package dev.xsdc.compiler.report;

import dev.xsdc.compiler.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/**
 * One error in a document, or the reason why it could not be validated.
 *
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 * @param path an XPath to the node; empty if there is none
 * @param rule where the schema states the broken rule; null if it does not
 */
public record Finding(
    int line, int column, String path, String code, String message, @Nullable Location rule) {
  /** A finding about the document as a whole. */
  public static Finding of(String code, String message) {
    return new Finding(0, 0, "", code, message, null);
  }
}

package dev.xsdc.compiler.diagnostic;

import java.util.List;
import java.util.Locale;

/**
 * One fault in a schema.
 *
 * @param code the name of the broken rule in the specification, with its clause
 * @param notes the other places involved
 */
public record Diagnostic(
    Severity severity, Location location, String code, String message, List<Note> notes) {
  /** Whether the fault stops the build. */
  public enum Severity {
    ERROR,
    WARNING,
    /** No fault, but something that the user should be told. */
    NOTE
  }

  /** Another place that takes part in the fault. */
  public record Note(Location location, String message) {}

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The first line of the report, as javac would print it. */
  @Override
  public String toString() {
    return "%s: %s: %s [%s]"
        .formatted(location, severity.name().toLowerCase(Locale.ROOT), message, code);
  }
}

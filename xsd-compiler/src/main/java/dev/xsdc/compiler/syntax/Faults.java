package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;

/** Reports syntax errors, and counts them even where an equal one was reported before. */
final class Faults {
  // The specification has no names for the rules of the schema for schemas; these are Xerces's.
  static final String ATTRIBUTE_NOT_ALLOWED = "s4s-att-not-allowed";
  static final String ATTRIBUTE_MISSING = "s4s-att-must-appear";
  static final String VALUE = "s4s-att-invalid-value";
  static final String CONTENT = "s4s-elt-invalid-content";

  private final Diagnostics diagnostics;
  private int count;

  Faults(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void add(Location location, String code, String message, Diagnostic.Note... notes) {
    count++;
    diagnostics.error(location, code, message, notes);
  }

  /** Reports a fault that leaves the meaning clear, and so spoils nothing. */
  void addTolerable(Location location, String code, String message) {
    diagnostics.errorUnlessLenient(location, code, message);
  }

  int count() {
    return count;
  }
}

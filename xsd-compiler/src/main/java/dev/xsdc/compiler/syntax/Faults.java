package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;

/** Reports syntax errors, and counts them even where an equal one was reported before. */
final class Faults {
  static final String ATTRIBUTE = "s4s-attribute";
  static final String VALUE = "s4s-value";
  static final String CONTENT = "s4s-content";

  private final Diagnostics diagnostics;
  private int count;

  Faults(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void add(Location location, String code, String message, Diagnostic.Note... notes) {
    count++;
    diagnostics.error(location, code, message, notes);
  }

  int count() {
    return count;
  }
}

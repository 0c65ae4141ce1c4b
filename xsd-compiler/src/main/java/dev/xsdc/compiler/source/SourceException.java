package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;

/** A document that was found, but cannot be read as XML. */
final class SourceException extends Exception {
  /** The code of everything that XML itself forbids. */
  static final String NOT_WELL_FORMED = "xml-not-well-formed";

  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  SourceException(Location location, String code, String message) {
    super(message);
    this.diagnostic = new Diagnostic(Diagnostic.Severity.ERROR, location, code, message, List.of());
  }

  void reportTo(Diagnostics diagnostics) {
    diagnostics.error(diagnostic.location(), diagnostic.code(), diagnostic.message());
  }
}

package dev.xsdc.compiler.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of one compilation, each once. */
public final class Diagnostics {
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private final Set<String> unmapped = new LinkedHashSet<>();
  private final boolean lenient;
  private int errorCount;

  public Diagnostics(boolean lenient) {
    this.lenient = lenient;
  }

  public void error(Location location, String code, String message, Diagnostic.Note... notes) {
    if (reported.add(
        new Diagnostic(Diagnostic.Severity.ERROR, location, code, message, List.of(notes)))) {
      errorCount++;
    }
  }

  public void warning(Location location, String code, String message, Diagnostic.Note... notes) {
    reported.add(
        new Diagnostic(Diagnostic.Severity.WARNING, location, code, message, List.of(notes)));
  }

  /** Reports a fault that the lenient option turns into a warning. */
  public void errorUnlessLenient(
      Location location, String code, String message, Diagnostic.Note... notes) {
    if (lenient) {
      warning(location, code, message, notes);
    } else {
      error(location, code, message, notes);
    }
  }

  /** Notes that an error is for want of a catalog entry for this address or namespace. */
  public void needsCatalogEntry(String identifier) {
    unmapped.add(identifier);
  }

  public List<String> neededCatalogEntries() {
    return List.copyOf(unmapped);
  }

  public int errorCount() {
    return errorCount;
  }

  public boolean hasErrors() {
    return errorCount > 0;
  }

  /** Everything reported, in order. */
  public List<Diagnostic> all() {
    return List.copyOf(reported);
  }
}

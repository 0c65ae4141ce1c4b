package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * There is no document at a location, which the specification tolerates. Any other failure to read
 * one is an error. The message is a phrase that says why.
 */
public final class AbsentDocumentException extends IOException {
  private static final long serialVersionUID = 1;

  private final @Nullable String unmapped;

  AbsentDocumentException(String reason) {
    this(reason, null);
  }

  AbsentDocumentException(String reason, @Nullable String unmapped) {
    super(reason);
    this.unmapped = unmapped;
  }

  /** Call this where the failure is reported as an error, so that its remedy is known. */
  public static void noteRemedy(IOException failure, Diagnostics diagnostics) {
    if (failure instanceof AbsentDocumentException absent && absent.unmapped != null) {
      diagnostics.needsCatalogEntry(absent.unmapped);
    }
  }
}

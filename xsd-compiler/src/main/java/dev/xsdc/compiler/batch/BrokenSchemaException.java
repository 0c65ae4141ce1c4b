package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.options.Remedy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schema has errors, which have been reported. */
public final class BrokenSchemaException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Remedy remedy;

  BrokenSchemaException(Optional<Remedy> remedy) {
    this.remedy = remedy.orElse(null);
  }

  /** The one setting that would make it compile. */
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
  }
}

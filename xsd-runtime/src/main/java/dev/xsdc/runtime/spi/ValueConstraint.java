package dev.xsdc.runtime.spi;

import org.jspecify.annotations.Nullable;

/** A default or fixed value, with the namespace bindings that it needs if it holds a QName. */
public final class ValueConstraint {
  public final boolean fixed;
  public final String text;
  private final String[] bindings;

  /** The bindings alternate between a prefix and its namespace. */
  ValueConstraint(boolean fixed, String text, String[] bindings) {
    this.fixed = fixed;
    this.text = text;
    this.bindings = bindings;
  }

  /** Whether the same text may be another value in a document. */
  public boolean dependsOnNamespaces() {
    return bindings.length > 0;
  }

  public @Nullable String namespace(String prefix) {
    for (int i = 0; i < bindings.length; i += 2) {
      if (bindings[i].equals(prefix)) {
        return bindings[i + 1];
      }
    }
    return null;
  }
}

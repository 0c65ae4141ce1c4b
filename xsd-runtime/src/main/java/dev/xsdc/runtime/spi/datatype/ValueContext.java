package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.Limit;
import org.jspecify.annotations.Nullable;

/** What the validity of a value depends on, besides its text and its type. */
public interface ValueContext {
  /** The namespace bound to a prefix, where "" is the default namespace; null if there is none. */
  @Nullable String namespace(String prefix);

  /** Whether the schema was compiled as XSD 1.1. */
  boolean xsd11();

  /** Whether the document is XML 1.1. */
  boolean xml11();

  int limit(Limit limit);

  /** The time of day for assertions. An implementation keeps it the same within one document. */
  default long currentMillis() {
    return System.currentTimeMillis();
  }

  /** A buffer of at least this length, which may be that of the last call, but holds no input. */
  char[] scratch(int length);
}

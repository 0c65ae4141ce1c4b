package dev.xsdc.runtime.input;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;

/**
 * How far a fast parser goes before it leaves the rest to the JDK's. That is within the limits,
 * since only the JDK's parser refuses.
 */
final class Allowance {
  private static final int MOST_TOKEN_BYTES = 4_000_000;
  private static final int MOST_ATTRIBUTES = 500;
  private static final int MOST_NAME_BYTES = 3_000_000;

  int tokenBytes;

  /** The attributes of a tag, with all namespace declarations in scope. */
  int attributes;

  int nameBytes;

  void set(ValidationOptions options) {
    tokenBytes = Math.min(MOST_TOKEN_BYTES, options.limit(Limit.VALUE_LENGTH));
    attributes = Math.min(MOST_ATTRIBUTES, options.limit(Limit.ATTRIBUTES));
    nameBytes = Math.min(MOST_NAME_BYTES, options.limit(Limit.NAME_MEMORY) / 10);
  }
}

package dev.xsdc.conformance.xsd;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A schema test or an instance test.
 *
 * @param instance null for a schema test
 * @param expected the suite's word, such as {@code valid}; "" if it has none for this processor
 */
record TestCase(String name, @Nullable Path instance, String expected) {
  /** Whether the suite prescribes a verdict. */
  boolean isAsserted() {
    return switch (expected) {
      case "valid", "invalid" -> true;
      case "notKnown", "runtime-schema-error" -> instance != null;
      default -> false;
    };
  }

  boolean expectsValid() {
    return expected.equals("valid");
  }
}

package dev.xsdc.runtime.engine.identity;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values that an error has kept out of the tables. References to them are not reported as well. */
public final class RejectedValues {
  private static final int MOST_VALUES = 10_000;
  private static final int LONGEST_VALUE = 200;

  private @Nullable Set<String> values;

  public void add(String value) {
    if (values == null) {
      values = new HashSet<>();
    }
    if (values.size() < MOST_VALUES && value.length() < LONGEST_VALUE) {
      values.add(value.trim());
    }
  }

  boolean contains(String value) {
    return values != null && values.contains(value.trim());
  }

  void release() {
    values = null;
  }
}

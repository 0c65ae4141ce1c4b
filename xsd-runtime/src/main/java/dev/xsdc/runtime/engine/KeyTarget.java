package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.IdentityConstraint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An element that a selector has picked, while the values of its fields come in. */
final class KeyTarget {
  final OpenScope scope;
  final IdentityConstraint constraint;
  final int depth;

  /** For each field: its text, for messages, and the key of its typed value. */
  final @Nullable String[] texts;

  final @Nullable String[] keys;
  private final boolean[] matched;
  private @Nullable String sequence;

  /** Whether a field has given an error, here or in its own check. */
  boolean failed;

  KeyTarget(OpenScope scope, IdentityConstraint constraint, int depth) {
    this.scope = scope;
    this.constraint = constraint;
    this.depth = depth;
    texts = new String[constraint.fields.length];
    keys = new String[constraint.fields.length];
    matched = new boolean[constraint.fields.length];
  }

  /** Shares the values of another target of the same element. */
  KeyTarget(OpenScope scope, IdentityConstraint constraint, KeyTarget twin) {
    this.scope = scope;
    this.constraint = constraint;
    depth = twin.depth;
    texts = twin.texts;
    keys = twin.keys;
    matched = twin.matched;
    sequence = twin.sequence;
  }

  /** Whether another constraint on the same element would find the same, without an error. */
  boolean hasValuesFor(IdentityConstraint other) {
    return !failed
        && other.fieldAttributes != null
        && Arrays.equals(other.fieldAttributes, constraint.fieldAttributes);
  }

  /** Notes that a node matches a field; false if one did before. */
  boolean match(int field) {
    boolean first = !matched[field];
    matched[field] = true;
    return first;
  }

  /** The first field without a value, or -1. */
  int missingField() {
    for (int field = 0; field < keys.length; field++) {
      if (keys[field] == null) {
        return field;
      }
    }
    return -1;
  }

  /** One string for the values of all fields, equal just for equal key-sequences. */
  String sequence() {
    if (sequence == null) {
      sequence = keys.length == 1 ? requireNonNull(keys[0]) : joined();
    }
    return sequence;
  }

  private String joined() {
    StringBuilder joined = new StringBuilder(64);
    for (String key : keys) {
      joined.append(requireNonNull(key).length()).append(':').append(key);
    }
    return joined.toString();
  }
}

package dev.xsdc.runtime.engine.identity;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.IdentityConstraint;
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

  /** Puts the values, of which none may be missing, into the holder. */
  KeySequence sequence(KeySequence holder) {
    holder.clear();
    for (int field = 0; field < keys.length; field++) {
      holder.add(requireNonNull(texts[field]), requireNonNull(keys[field]));
    }
    return holder;
  }
}

package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.KeyScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables of an open element that declares identity constraints. */
final class OpenScope {
  /** A keyref value that no key has answered yet. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and there may be a million.
  record Reference(
      IdentityConstraint keyref, String key, @Nullable String[] texts, PathNode place) {}

  final KeyScope declared;
  final int depth;

  /** The nearest scope further out, and the nearest whose selectors reach to any depth. */
  final @Nullable OpenScope outer;

  final @Nullable OpenScope outerDeep;

  /** By the numbers of their constraints; made when the first value comes. */
  final Map<Integer, KeyTable> tables = new HashMap<>();

  final List<Reference> unresolved = new ArrayList<>(0);
  long referenceBytes;

  OpenScope(KeyScope declared, int depth, @Nullable OpenScope outer) {
    this.declared = declared;
    this.depth = depth;
    this.outer = outer;
    outerDeep =
        outer == null || outer.declared.reach == KeyScope.ANY_DEPTH ? outer : outer.outerDeep;
  }

  KeyTable table(int constraint) {
    KeyTable table = tables.get(constraint);
    if (table == null) {
      table = new KeyTable();
      tables.put(constraint, table);
    }
    return table;
  }
}

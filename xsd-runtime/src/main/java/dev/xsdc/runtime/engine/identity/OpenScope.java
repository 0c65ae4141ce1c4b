package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.KeyScope;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables of an open element that declares identity constraints. */
final class OpenScope {
  final KeyScope declared;
  final int depth;

  /** The nearest scope further out, and the nearest one of the same declaration. */
  final @Nullable OpenScope outer;

  final @Nullable OpenScope outerTwin;

  /** By the numbers of their constraints; made when the first value comes. */
  final Map<Integer, KeyTable> tables = new HashMap<>();

  /** The keyref values that no key has answered yet. */
  @Nullable References<IdentityConstraint> unresolved;

  OpenScope(
      KeyScope declared, int depth, @Nullable OpenScope outer, @Nullable OpenScope outerTwin) {
    this.declared = declared;
    this.depth = depth;
    this.outer = outer;
    this.outerTwin = outerTwin;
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

package dev.xsdc.runtime.engine.identity;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.KeyScope;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tables of an open element that declares identity constraints. It serves one element of its
 * declaration after another.
 */
final class OpenScope {
  final KeyScope declared;

  /** The nearest scope further out that has the same declaration. */
  final @Nullable OpenScope outerTwin;

  int depth;

  /** The keyref values that no key has answered yet. */
  @Nullable References<IdentityConstraint> unresolved;

  /**
   * An open hash table, by the numbers of the constraints. Each is made when it is first needed.
   */
  private @Nullable KeyTable[] tables = new KeyTable[4];

  private int size;

  /** The constraints whose tables this element has used. */
  private int[] used = new int[2];

  private int usedCount;

  OpenScope(KeyScope declared, @Nullable OpenScope outerTwin) {
    this.declared = declared;
    this.outerTwin = outerTwin;
  }

  /** The table of a constraint, to look in; null if there has never been one. */
  @Nullable KeyTable find(int constraint) {
    return tables[slot(constraint)];
  }

  /** The table of a constraint, to add to. */
  KeyTable table(int constraint) {
    KeyTable table = find(constraint);
    if (table == null) {
      table = create(constraint);
    }
    if (!table.isUsed) {
      table.isUsed = true;
      used[usedCount++] = constraint;
    }
    return table;
  }

  private int slot(int constraint) {
    int slot = constraint & (tables.length - 1);
    for (KeyTable table; (table = tables[slot]) != null && table.constraint != constraint; ) {
      slot = (slot + 1) & (tables.length - 1);
    }
    return slot;
  }

  private KeyTable create(int constraint) {
    if (size++ == used.length) {
      used = Arrays.copyOf(used, 2 * used.length);
      @Nullable KeyTable[] old = tables;
      tables = new KeyTable[2 * old.length];
      for (KeyTable table : old) {
        if (table != null) {
          tables[slot(table.constraint)] = table;
        }
      }
    }
    KeyTable table = new KeyTable(constraint);
    tables[slot(constraint)] = table;
    return table;
  }

  /** Takes one of the tables that this element has used off its list; null if none is left. */
  @Nullable KeyTable nextUsed() {
    if (usedCount == 0) {
      return null;
    }
    KeyTable table = requireNonNull(find(used[--usedCount]));
    table.isUsed = false;
    return table;
  }
}

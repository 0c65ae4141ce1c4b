package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.xml.Budget;
import dev.xsdc.runtime.xml.Location;
import org.jspecify.annotations.Nullable;

/** The key-sequences that one key or unique has in one scope: a node table (sic-key). */
final class KeyTable {
  private static final int PRESENT = 0;
  private static final int DROPPED = 1;

  final int constraint;
  TextTable entries = new TextTable();

  /** Whether its scope has it on the list of those to empty. */
  boolean isUsed;

  /** Of a table gathered from children: the key-sequences that more than one child has. */
  private @Nullable TextTable conflicts;

  /** The estimated memory that the table holds. */
  long bytes;

  KeyTable(int constraint) {
    this.constraint = constraint;
  }

  /** Empties the table for the next element. */
  void recycle(Spares spares) {
    TextTable empty = spares.recycle(entries);
    if (empty != entries) {
      entries = empty;
    }
    bytes = 0;
  }

  /** Moves the entries to a table that belongs to no scope. */
  KeyTable detach(Spares spares) {
    KeyTable detached = new KeyTable(constraint);
    TextTable empty = detached.entries;
    spares.forget(entries);
    detached.entries = entries;
    detached.bytes = bytes;
    entries = empty;
    bytes = 0;
    return detached;
  }

  /** Adds a key-sequence, or returns the index in {@link #entries} of its first occurrence. */
  int add(KeyText key, long location, Budget memory) {
    int first = entries.add(key, location, PRESENT);
    if (first == TextTable.ABSENT) {
      bytes += TextTable.bytesOf(key);
      memory.spend(TextTable.bytesOf(key));
    }
    return first;
  }

  boolean contains(KeyText key) {
    int index = entries.indexOf(key);
    return index != TextTable.ABSENT && entries.mark(index) == PRESENT;
  }

  /** Takes over the entries of another table, at the cost of the smaller of the two. */
  void absorb(KeyTable other, boolean sibling, KeyText scratch) {
    TextTable smaller = other.entries;
    if (smaller.size() > entries.size()) {
      smaller = entries;
      entries = other.entries;
    }
    for (int index = 0; index < smaller.size(); index++) {
      if (smaller.mark(index) == PRESENT) {
        absorb(smaller.text(index, scratch), sibling);
      }
    }
    bytes += other.bytes;
  }

  private void absorb(KeyText key, boolean sibling) {
    int twin = entries.add(key, Location.UNKNOWN, PRESENT);
    if (twin != TextTable.ABSENT) {
      if (sibling && entries.mark(twin) == PRESENT) {
        conflicts = conflicts == null ? new TextTable() : conflicts;
        conflicts.add(key, Location.UNKNOWN, PRESENT);
      }
      entries.setMark(twin, PRESENT);
    }
  }

  /** Drops what is ambiguous among the children. */
  void dropConflicts(KeyText scratch) {
    for (int index = 0; conflicts != null && index < conflicts.size(); index++) {
      entries.setMark(entries.indexOf(conflicts.text(index, scratch)), DROPPED);
    }
    conflicts = null;
  }
}

package dev.xsdc.runtime.engine;

import java.util.ArrayList;
import java.util.List;

/** The key-sequences that one key or unique has in one scope: a node table (sic-key). */
final class KeyTable {
  private static final int PRESENT = 0;
  private static final int DROPPED = 1;

  TextTable entries = new TextTable();

  /** Of a table gathered from children: the key-sequences that more than one child has. */
  private final List<String> conflicts = new ArrayList<>(0);

  /** The estimated memory that the table holds. */
  long bytes;

  /** Adds a key-sequence, or returns the index in {@link #entries} of its first occurrence. */
  int add(Run run, String key) {
    Frame frame = run.open.top();
    int first = entries.add(key, frame.line, frame.column, PRESENT);
    if (first == TextTable.ABSENT) {
      bytes += TextTable.bytesOf(key);
      run.hold(TextTable.bytesOf(key));
    }
    return first;
  }

  boolean contains(String key) {
    int index = entries.indexOf(key);
    return index != TextTable.ABSENT && entries.mark(index) == PRESENT;
  }

  /** Takes over the entries of another table, at the cost of the smaller of the two. */
  void absorb(KeyTable other, boolean sibling) {
    TextTable smaller = other.entries;
    if (smaller.size() > entries.size()) {
      smaller = entries;
      entries = other.entries;
    }
    for (int index = 0; index < smaller.size(); index++) {
      if (smaller.mark(index) == PRESENT) {
        absorb(smaller.text(index), sibling);
      }
    }
    bytes += other.bytes;
  }

  private void absorb(String key, boolean sibling) {
    int twin = entries.add(key, 0, 0, PRESENT);
    if (twin != TextTable.ABSENT) {
      if (sibling && entries.mark(twin) == PRESENT) {
        conflicts.add(key);
      }
      entries.setMark(twin, PRESENT);
    }
  }

  /** Drops what is ambiguous among the children. */
  void dropConflicts() {
    for (String key : conflicts) {
      entries.setMark(entries.indexOf(key), DROPPED);
    }
    conflicts.clear();
  }
}

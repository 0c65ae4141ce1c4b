package dev.xsdc.runtime.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The key-sequences that one key or unique has in one scope. */
final class KeyTable {
  private static final long BYTES_PER_ENTRY = 110;

  /** Each key-sequence, with the line and column where it first occurred. */
  private Map<String, Long> entries = new HashMap<>();

  /** Of a table gathered from children: the key-sequences that more than one child has. */
  private final List<String> conflicts = new ArrayList<>(0);

  /** The estimated memory that the table holds. */
  long bytes;

  static long bytesOf(String key) {
    return BYTES_PER_ENTRY + key.length();
  }

  /** Adds a key-sequence; if it is there already, returns the position of the first. */
  @Nullable Long add(String key, int line, int column) {
    Long first = entries.putIfAbsent(key, (long) line << 32 | (column & 0xFFFFFFFFL));
    bytes += first == null ? bytesOf(key) : 0;
    return first;
  }

  boolean contains(String key) {
    return entries.containsKey(key);
  }

  /** Takes over the entries of another table, at the cost of the smaller of the two. */
  void absorb(KeyTable other, boolean sibling) {
    Map<String, Long> smaller = other.entries;
    if (smaller.size() > entries.size()) {
      smaller = entries;
      entries = other.entries;
    }
    for (Map.Entry<String, Long> entry : smaller.entrySet()) {
      if (entries.put(entry.getKey(), entry.getValue()) != null && sibling) {
        conflicts.add(entry.getKey());
      }
    }
    bytes += other.bytes;
  }

  /** Drops what is ambiguous among the children (sic-key). */
  void dropConflicts() {
    for (String key : conflicts) {
      entries.remove(key);
    }
    conflicts.clear();
  }
}

package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.xml.Location;
import java.util.Arrays;

/**
 * A set of texts, each with the place where it first occurred. It lives in three arrays, so that a
 * million entries are no work for the garbage collector.
 */
final class TextTable {
  static final int ABSENT = -1;

  /** The fields of an entry. */
  private static final int HASH = 0;

  private static final int END = 1;
  private static final int LINE = 2;
  private static final int COLUMN = 3;
  private static final int MARK = 4;
  private static final int FIELDS = 5;

  private byte[] texts = new byte[128];
  private int[] entries = new int[4 * FIELDS];

  /**
   * An open hash table. A slot has its entry's index plus one, and above that the bits of the hash
   * that the slot's place does not give, so that a collision reads no entry.
   */
  private int[] slots = new int[16];

  private int size;

  /** What {@link Spares} has counted for this table. */
  long spareBytes;

  /** The estimated memory of an entry. */
  static long bytesOf(KeyText text) {
    return 40 + text.length * 3L / 2;
  }

  int size() {
    return size;
  }

  long capacityBytes() {
    return texts.length + (long) Integer.BYTES * (entries.length + slots.length);
  }

  /** Takes time for the entries, and not for the capacity. */
  void clear() {
    for (int index = 0; index < size; index++) {
      for (int slot = entries[index * FIELDS + HASH];
          slots[slot & (slots.length - 1)] != 0;
          slot++) {
        slots[slot & (slots.length - 1)] = 0;
      }
    }
    size = 0;
  }

  int indexOf(KeyText text) {
    return indexAt(slotOf(text));
  }

  private int indexAt(int slot) {
    return (slots[slot] & (slots.length - 1)) - 1;
  }

  /** Adds the text and returns {@link #ABSENT}, or returns the index that it has already. */
  int add(KeyText text, long location, int mark) {
    int slot = slotOf(text);
    if (slots[slot] != 0) {
      return indexAt(slot);
    }
    int start = start(size);
    int at = size * FIELDS;
    if (at == entries.length) {
      entries = Arrays.copyOf(entries, grown(size) * FIELDS);
    }
    if (texts.length - start < text.length) {
      texts = Arrays.copyOf(texts, grown(start + text.length));
    }
    System.arraycopy(text.bytes, 0, texts, start, text.length);
    entries[at + HASH] = text.hash();
    entries[at + END] = start + text.length;
    entries[at + LINE] = Location.line(location);
    entries[at + COLUMN] = Location.column(location);
    entries[at + MARK] = mark;
    slots[slot] = (text.hash() & -slots.length) | ++size;
    if (size > slots.length / 2) {
      rehash(slots.length * (size < 1024 ? 4 : 2));
    }
    return ABSENT;
  }

  /** Small arrays grow fast, to be copied seldom; large ones slowly, to waste little. */
  static int grown(int length) {
    return (int) Math.min(length < 4096 ? 4L * length : length * 3L / 2, Integer.MAX_VALUE - 8);
  }

  /** The slot that holds the text, or else the free one where it belongs. */
  private int slotOf(KeyText text) {
    int hash = text.hash();
    for (int slot = hash; ; slot++) {
      slot &= slots.length - 1;
      int index = indexAt(slot);
      if (index == ABSENT
          || (((slots[slot] ^ hash) & -slots.length) == 0
              && Arrays.equals(
                  texts,
                  start(index),
                  entries[index * FIELDS + END],
                  text.bytes,
                  0,
                  text.length))) {
        return slot;
      }
    }
  }

  private void rehash(int capacity) {
    slots = new int[capacity];
    for (int index = 0; index < size; index++) {
      int hash = entries[index * FIELDS + HASH];
      int slot = hash;
      while (slots[slot & (capacity - 1)] != 0) {
        slot++;
      }
      slots[slot & (capacity - 1)] = (hash & -capacity) | (index + 1);
    }
  }

  private int start(int index) {
    return index == 0 ? 0 : entries[(index - 1) * FIELDS + END];
  }

  /** Puts the text of an entry into the holder. */
  KeyText text(int index, KeyText holder) {
    return holder.load(texts, start(index), entries[index * FIELDS + END]);
  }

  /** A number that the owner of the table keeps with an entry. */
  int mark(int index) {
    return entries[index * FIELDS + MARK];
  }

  void setMark(int index, int mark) {
    entries[index * FIELDS + MARK] = mark;
  }

  /** The end of a sentence that says where an entry first occurred; "" without lines. */
  String firstUse(int index) {
    int line = entries[index * FIELDS + LINE];
    int column = entries[index * FIELDS + COLUMN];
    return line <= 0
        ? ""
        : ", first used at line " + line + (column <= 0 ? "" : ", column " + column);
  }
}

package dev.xsdc.runtime.engine;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A set of strings, each with the place where it first occurred. It lives in three arrays, so that
 * a million entries are no work for the garbage collector.
 */
final class TextTable {
  static final int ABSENT = -1;

  /** The fields of an entry. */
  private static final int HASH = 0;

  private static final int NEXT = 1;
  private static final int END = 2;
  private static final int LINE = 3;
  private static final int COLUMN = 4;
  private static final int MARK = 5;
  private static final int FIELDS = 6;

  /** A longer chain means that the document has made hashes collide. */
  private static final int LONGEST_CHAIN = 32;

  private final StringBuilder texts = new StringBuilder(64);
  private int[] entries = new int[4 * FIELDS];

  /** The first entry of each chain, plus one. */
  private int[] chains = new int[8];

  private int size;

  /** 0 while the strings' own hashes serve, which keep similar strings near each other. */
  private long seed;

  /** The estimated memory of an entry. */
  static long bytesOf(String text) {
    return 40 + text.length() * 3L / 2;
  }

  int size() {
    return size;
  }

  int indexOf(String text) {
    return indexOf(text, hash(text));
  }

  /** Adds the text and returns {@link #ABSENT}, or returns the index that it has already. */
  int add(String text, int line, int column, int mark) {
    int hash = hash(text);
    long seedBefore = seed;
    int index = indexOf(text, hash);
    if (index != ABSENT) {
      return index;
    }
    int at = size++ * FIELDS;
    if (at == entries.length) {
      entries = Arrays.copyOf(entries, (size + size / 2) * FIELDS);
    }
    entries[at + HASH] = seed == seedBefore ? hash : hash(text);
    entries[at + END] = texts.append(text).length();
    entries[at + LINE] = line;
    entries[at + COLUMN] = column;
    entries[at + MARK] = mark;
    if (size > chains.length / 2) {
      relink(chains.length * 4);
    } else {
      link(size - 1);
    }
    return ABSENT;
  }

  private int indexOf(String text, int hash) {
    int steps = 0;
    int index = chains[hash & (chains.length - 1)] - 1;
    for (; index != ABSENT; index = entries[index * FIELDS + NEXT], steps++) {
      if (entries[index * FIELDS + HASH] == hash && holds(index, text)) {
        break;
      }
    }
    if (steps > LONGEST_CHAIN) {
      reseed();
    }
    return index;
  }

  private boolean holds(int index, String text) {
    int start = start(index);
    if (entries[index * FIELDS + END] - start != text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (texts.charAt(start + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int hash(String text) {
    if (seed == 0) {
      int hash = text.hashCode();
      return hash ^ (hash >>> 16);
    }
    long hash = seed;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return (int) (hash >>> 32);
  }

  private void reseed() {
    seed = new SplittableRandom().nextLong() | 1;
    for (int index = 0; index < size; index++) {
      entries[index * FIELDS + HASH] = hash(text(index));
    }
    relink(chains.length);
  }

  private void relink(int chainCount) {
    chains = new int[chainCount];
    for (int index = 0; index < size; index++) {
      link(index);
    }
  }

  private void link(int index) {
    int chain = entries[index * FIELDS + HASH] & (chains.length - 1);
    entries[index * FIELDS + NEXT] = chains[chain] - 1;
    chains[chain] = index + 1;
  }

  private int start(int index) {
    return index == 0 ? 0 : entries[(index - 1) * FIELDS + END];
  }

  String text(int index) {
    return texts.substring(start(index), entries[index * FIELDS + END]);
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

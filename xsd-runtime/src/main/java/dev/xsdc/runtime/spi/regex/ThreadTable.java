package dev.xsdc.runtime.spi.regex;

import java.util.Arrays;

/**
 * A set of threads that keeps only the best. One thread covers another at the same address if each
 * of its counters is the same, or has also met its minimum and has more rounds to spare. So an
 * ambiguous {@code (\w+\s?){1,100000}} runs on a few threads.
 */
final class ThreadTable {
  static final int REMOVED = -1;

  private static final int NONE = -1;
  private static final int INITIAL_CAPACITY = 16;

  private final int width;
  private int[] rows;
  private int size;

  // Hash chains. Threads that could cover each other hash alike.
  private int[] first = new int[INITIAL_CAPACITY];
  private int[] next = new int[INITIAL_CAPACITY];
  private int[] hashes = new int[INITIAL_CAPACITY];

  ThreadTable(int width) {
    this.width = width;
    this.rows = new int[INITIAL_CAPACITY * width];
    Arrays.fill(first, NONE);
  }

  int size() {
    return size;
  }

  int address(int row) {
    return rows[row * width];
  }

  void copy(int row, int[] thread) {
    System.arraycopy(rows, row * width, thread, 0, width);
  }

  void clear() {
    for (int row = 0; row < size; row++) {
      first[bucket(hashes[row])] = NONE;
    }
    size = 0;
  }

  void add(int[] thread) {
    int hash = hash(thread);
    for (int row = first[bucket(hash)]; row != NONE; row = next[row]) {
      if (address(row) == thread[0]) {
        if (covers(rows, row * width, thread, 0)) {
          return;
        }
        if (covers(thread, 0, rows, row * width)) {
          rows[row * width] = REMOVED;
        }
      }
    }
    if (size == next.length) {
      grow();
    }
    System.arraycopy(thread, 0, rows, size * width, width);
    hashes[size] = hash;
    link(size++);
  }

  private boolean covers(int[] one, int oneAt, int[] other, int otherAt) {
    for (int i = 1; i < width; i++) {
      int mine = one[oneAt + i];
      int theirs = other[otherAt + i];
      if (mine != theirs && (mine < 0 || mine > theirs)) {
        return false;
      }
    }
    return true;
  }

  private int hash(int[] thread) {
    int hash = thread[0] * 0x9E3779B9;
    for (int i = 1; i < width; i++) {
      hash = (hash - Math.min(thread[i], 0)) * 0x9E3779B9;
    }
    return hash ^ (hash >>> 16);
  }

  private int bucket(int hash) {
    return hash & (first.length - 1);
  }

  private void link(int row) {
    int bucket = bucket(hashes[row]);
    next[row] = first[bucket];
    first[bucket] = row;
  }

  private void grow() {
    int capacity = 2 * size;
    rows = Arrays.copyOf(rows, capacity * width);
    hashes = Arrays.copyOf(hashes, capacity);
    next = new int[capacity];
    first = new int[capacity];
    Arrays.fill(first, NONE);
    for (int row = 0; row < size; row++) {
      link(row);
    }
  }
}

package dev.xsdc.runtime.engine;

import java.util.Arrays;

/**
 * How many children of each name an element has had, for the indexes in a path. Writing is one
 * comparison and one addition; the rare reader pays for the sums.
 */
final class ChildLog {
  static final int NONE = -1;

  private int lastName = NONE;
  private long lastCount;

  /** The earlier runs of equal names: pairs of a name and a count. */
  private long[] runs = new long[0];

  private int size;

  void clear() {
    lastName = NONE;
    size = 0;
  }

  void add(int name) {
    if (name != lastName) {
      if (lastName != NONE) {
        if (size == runs.length) {
          makeRoom();
        }
        runs[size] = lastName;
        runs[size + 1] = lastCount;
        size += 2;
      }
      lastName = name;
      lastCount = 0;
    }
    lastCount++;
  }

  /** Merges the runs of each name, so that the log grows with the names and not the children. */
  private void makeRoom() {
    if (size >= 256) {
      int[] slotOfName = new int[Integer.highestOneBit(size) * 2];
      int merged = 0;
      for (int run = 0; run < size; run += 2) {
        int slot = (((int) runs[run] * 0x9E3779B9) >>> 8) & (slotOfName.length - 1);
        while (slotOfName[slot] != 0 && runs[slotOfName[slot] - 1] != runs[run]) {
          slot = (slot + 1) & (slotOfName.length - 1);
        }
        if (slotOfName[slot] == 0) {
          runs[merged] = runs[run];
          runs[merged + 1] = runs[run + 1];
          slotOfName[slot] = merged + 1;
          merged += 2;
        } else {
          runs[slotOfName[slot]] += runs[run + 1];
        }
      }
      size = merged;
    }
    if (size * 2 >= runs.length) {
      runs = Arrays.copyOf(runs, Math.max(4, runs.length * 2));
    }
  }

  int lastName() {
    return lastName;
  }

  /** How many children in a row have had the last name. */
  long lastRun() {
    return lastCount;
  }

  long count(int name) {
    long count = name == lastName ? lastCount : 0;
    for (int run = 0; run < size; run += 2) {
      count += runs[run] == name ? runs[run + 1] : 0;
    }
    return count;
  }

  boolean hasSymbol(int symbol, Names names) {
    boolean found = lastName != NONE && names.get(lastName).symbol == symbol;
    for (int run = 0; run < size && !found; run += 2) {
      found = names.get((int) runs[run]).symbol == symbol;
    }
    return found;
  }

  boolean isLarge() {
    return runs.length > 1024;
  }
}

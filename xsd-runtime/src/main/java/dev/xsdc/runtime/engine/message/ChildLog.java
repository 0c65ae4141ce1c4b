package dev.xsdc.runtime.engine.message;

import java.util.Arrays;

/**
 * How many children of each name an element has had, for the indexes in a path. Writing is one
 * comparison and one addition; the rare reader pays for the sums.
 */
public final class ChildLog {
  public static final int NONE = -1;

  private static final int MOST_RUNS = 32;
  private static final int KEPT_TOTALS = 256;
  private static final long[] EMPTY = new long[0];

  private int lastName = NONE;
  private long lastCount;

  /** The latest runs of equal names before the last: pairs of a name and a count. */
  private long[] runs = EMPTY;

  private int size;

  /** The sums of all earlier runs, as a hash table of the same pairs; a count of 0 is no entry. */
  private long[] totals = EMPTY;

  private int totalled;

  public void clear() {
    lastName = NONE;
    size = 0;
    if (totalled != 0) {
      clearTotals();
    }
  }

  private void clearTotals() {
    totalled = 0;
    totals = totals.length > KEPT_TOTALS ? EMPTY : totals;
    Arrays.fill(totals, 0);
  }

  public void add(int name) {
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

  private void makeRoom() {
    if (size < 2 * MOST_RUNS) {
      runs = Arrays.copyOf(runs, Math.max(4, size * 2));
      return;
    }
    if (4 * (totalled + MOST_RUNS) > totals.length) {
      long[] old = totals;
      totals = new long[Math.max(KEPT_TOTALS, old.length * 2)];
      totalled = 0;
      addToTotals(old);
    }
    addToTotals(runs);
    size = 0;
  }

  private void addToTotals(long[] pairs) {
    for (int pair = 0; pair < pairs.length; pair += 2) {
      if (pairs[pair + 1] != 0) {
        int slot = slot((int) pairs[pair]);
        totalled += totals[slot + 1] == 0 ? 1 : 0;
        totals[slot] = pairs[pair];
        totals[slot + 1] += pairs[pair + 1];
      }
    }
  }

  private int slot(int name) {
    int slot = ((name * 0x9E3779B9) >>> 8) & (totals.length - 2);
    while (totals[slot + 1] != 0 && totals[slot] != name) {
      slot = (slot + 2) & (totals.length - 2);
    }
    return slot;
  }

  public int lastName() {
    return lastName;
  }

  /** How many children in a row have had the last name. */
  public long lastRun() {
    return lastCount;
  }

  public long count(int name) {
    long count = (name == lastName ? lastCount : 0) + (totalled == 0 ? 0 : totals[slot(name) + 1]);
    for (int run = 0; run < size; run += 2) {
      count += runs[run] == name ? runs[run + 1] : 0;
    }
    return count;
  }
}

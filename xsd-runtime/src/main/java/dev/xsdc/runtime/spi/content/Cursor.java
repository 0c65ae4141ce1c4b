package dev.xsdc.runtime.spi.content;

import java.util.Arrays;

/** How far the children of one element have come through its content model. */
public class Cursor {
  private static final long[] NO_COUNTS = new long[0];

  /** 0 before the first child; then the position of the last one. */
  public int state;

  /** The members of an all-group seen so far; meaningless in state 0. */
  private long seen;

  long[] counts = NO_COUNTS;

  /** How much of {@link #counts} is in use, where a model keeps a set of possible counts. */
  int countsUsed;

  /** Whether a model has read or written more than {@link #state}. */
  boolean counted;

  public final void forgetCounting() {
    counted = false;
  }

  /** Whether anything but the state has had a part in a model's answers since it was forgotten. */
  public final boolean hasCounted() {
    return counted;
  }

  /** Moves to {@code next} and hands back {@code match}. */
  public final int go(int next, int match) {
    state = next;
    return match;
  }

  /** The iterations begun by the counted particle at this depth of nesting. */
  public final long count(int depth) {
    counted = true;
    return counts[depth];
  }

  /** Begins the first iteration of a counted particle. */
  public final Cursor enter(int depth) {
    counted = true;
    reserve(depth + 1);
    counts[depth] = 1;
    return this;
  }

  /** Begins one more iteration of a counted particle. */
  public final Cursor repeat(int depth) {
    counted = true;
    counts[depth]++;
    return this;
  }

  /** Notes a member of an all-group; false if it was there before. */
  public final boolean first(int member) {
    counted = true;
    long before = state == 0 ? 0 : seen;
    seen = before | 1L << member;
    return seen != before;
  }

  /** Whether all the members in this mask were seen. */
  public final boolean saw(long members) {
    counted = true;
    return state != 0 && (seen & members) == members;
  }

  final void reserve(int size) {
    if (counts.length < size) {
      counts = Arrays.copyOf(counts, size * 2);
    }
  }

  /** Puts this cursor where {@code other} is. */
  public final void moveTo(Cursor other) {
    state = other.state;
    seen = other.seen;
    if (counts.length != other.counts.length) {
      counts = new long[other.counts.length];
    }
    System.arraycopy(other.counts, 0, counts, 0, other.counts.length);
    countsUsed = other.countsUsed;
  }

  /** Equal for cursors that will behave alike; others differ in it but for a rare collision. */
  public final long fingerprint() {
    long hash = seen * 1_000_003 + state;
    for (int i = 0; i < counts.length; i++) {
      hash += counts[i] * (0x9E3779B97F4A7C15L >>> (i % 32)) * (2L * i + 1);
    }
    return hash;
  }
}

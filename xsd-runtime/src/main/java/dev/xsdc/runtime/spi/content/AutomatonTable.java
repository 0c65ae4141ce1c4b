package dev.xsdc.runtime.spi.content;

import java.util.Arrays;

/**
 * A counting automaton that is too large for a method, or whose counts are ambiguous, as in {@code
 * (a{1,2}){2}}. The position is always certain; the cursor holds the set of possible counts, as
 * {@link CountBoxes}.
 */
public final class AutomatonTable extends TableModel {
  private final int[] program;
  private final long[] bounds;

  /** Where the part of {@link #program} for each position starts. */
  private final int[] positionStart;

  private final int boxSize;

  /**
   * Takes the tables.
   *
   * @param program the number of positions, the first being the start; then for each: whether it is
   *     final; its counters, outermost first, after their number; and the transitions into it,
   *     after their number. A transition is the number of counters kept, whether the innermost of
   *     those repeats, and the ranges of positions that it leaves from, after their number.
   * @param bounds the minimum and maximum of each counter
   */
  public AutomatonTable(
      String program, String bounds, String names, String terms, NameClass... nameClasses) {
    super(names, terms, nameClasses);
    this.program = Numbers.parse(program);
    this.bounds = Numbers.parseLongs(bounds);
    positionStart = new int[this.program[0]];
    int deepest = 0;
    int index = 1;
    for (int position = 0; position < positionStart.length; position++) {
      positionStart[position] = index;
      deepest = Math.max(deepest, depth(position));
      index += 2 + depth(position);
      for (int transitions = this.program[index++]; transitions > 0; transitions--) {
        index = afterTransition(index);
      }
    }
    boxSize = 2 * deepest;
  }

  private int depth(int position) {
    return program[positionStart[position] + 1];
  }

  private int afterTransition(int transition) {
    return transition + 3 + 2 * program[transition + 2];
  }

  private boolean leavesFrom(int transition, int position) {
    int low = 0;
    int high = program[transition + 2] - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (position < program[transition + 3 + 2 * middle]) {
        high = middle - 1;
      } else if (position > program[transition + 4 + 2 * middle]) {
        low = middle + 1;
      } else {
        return true;
      }
    }
    return false;
  }

  @Override
  boolean advance(Cursor at, int position) {
    at.counted |= boxSize > 0;
    if (at.state == 0) {
      // One box, with no counter running.
      at.countsUsed = boxSize;
      at.reserve(boxSize);
    }
    int end = at.countsUsed;
    int transition = positionStart[position] + 2 + depth(position);
    for (int transitions = program[transition++]; transitions > 0; transitions--) {
      if (leavesFrom(transition, at.state)) {
        if (boxSize == 0) {
          at.state = position;
          return true;
        }
        end = follow(at, transition, position, end);
      }
      transition = afterTransition(transition);
    }
    if (end == at.countsUsed) {
      return false;
    }
    System.arraycopy(at.counts, at.countsUsed, at.counts, 0, end - at.countsUsed);
    at.countsUsed = end - at.countsUsed;
    at.state = position;
    return true;
  }

  /** Adds the successor of each box behind the present ones, and returns where they now end. */
  private int follow(Cursor at, int transition, int position, int end) {
    int kept = program[transition];
    boolean repeats = program[transition + 1] == 1;
    for (int box = 0; box < at.countsUsed; box += boxSize) {
      if (!canLeave(at, box, kept) || (repeats && at.counts[box + 2 * kept - 1] == 0)) {
        continue;
      }
      at.reserve(end + boxSize);
      long[] counts = at.counts;
      System.arraycopy(counts, box, counts, end, 2 * kept);
      Arrays.fill(counts, end + 2 * kept, end + boxSize, 0);
      if (repeats) {
        CountBoxes.spend(counts, end + 2 * (kept - 1));
      }
      for (int depth = kept; depth < depth(position); depth++) {
        int counter = program[positionStart[position] + 2 + depth];
        System.arraycopy(bounds, 2 * counter, counts, end + 2 * depth, 2);
        CountBoxes.spend(counts, end + 2 * depth);
      }
      end = CountBoxes.absorbLast(counts, at.countsUsed, end + boxSize, boxSize);
    }
    return end;
  }

  /** Whether every counter from {@code depth} inwards has reached its minimum. */
  private boolean canLeave(Cursor at, int box, int depth) {
    for (int inner = depth; inner < depth(at.state); inner++) {
      if (at.counts[box + 2 * inner] > 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean canEnd(Cursor at) {
    if (program[positionStart[at.state]] == 0) {
      return false;
    }
    if (depth(at.state) == 0) {
      return true;
    }
    at.counted = true;
    for (int box = 0; box < at.countsUsed; box += boxSize) {
      if (canLeave(at, box, 0)) {
        return true;
      }
    }
    return false;
  }
}

package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;

/**
 * The way to match a node by copies of one unit alone whose number of copies varies the most.
 *
 * <p>It tells whether a repetition with a fixed count is ambiguous about that count. Six {@code a}
 * are two iterations of {@code (a{2,3}|b){3}} as well as three, so a {@code b} after them may lie
 * inside the repetition or beyond it.
 */
record UnitRepetition(Node unit, Range copies) {
  static UnitRepetition once(Node node) {
    return new UnitRepetition(node, Range.ONE);
  }

  UnitRepetition repeated(Range occurs) {
    return new UnitRepetition(unit, copies.times(occurs));
  }

  /** Whichever has the greater ratio of most to fewest copies. */
  UnitRepetition wider(UnitRepetition other) {
    BigInteger most = copies.max();
    BigInteger otherMost = other.copies.max();
    if (most == null || otherMost == null) {
      return most == null ? this : other;
    }
    return most.multiply(other.copies.min()).compareTo(otherMost.multiply(copies.min())) >= 0
        ? this
        : other;
  }

  /** Whether the same children can be {@code iterations} matches of the node, and one fewer. */
  boolean isAmbiguousAt(BigInteger iterations) {
    return copies.overlapsAt(iterations);
  }

  /** The fewest copies that make up so many matches of the node. */
  Children sample(BigInteger iterations) {
    return unit.sample().repeat(copies.min().multiply(iterations));
  }
}

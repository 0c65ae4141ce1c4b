package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pair of states that a search has reached.
 *
 * @param last the children that lead here from the previous visit
 * @param shape a hash of the pair that leaves out its counts
 */
record Visit(StatePair pair, Children last, @Nullable Visit previous, int shape) {
  Visit(StatePair pair, Children last, @Nullable Visit previous) {
    this(pair, last, previous, pair.withCounts((node, count) -> BigInteger.ZERO).hashCode());
  }

  /** All the children that lead here. */
  Children children() {
    Deque<Children> parts = new ArrayDeque<>();
    for (Visit visit = this; visit != null; visit = visit.previous) {
      parts.push(visit.last);
    }
    return Children.of(List.copyOf(parts));
  }
}

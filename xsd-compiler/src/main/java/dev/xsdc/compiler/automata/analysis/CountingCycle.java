package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A path that comes back to its first pair of states with some counts higher. The same children
 * will do the same again until one of those counts nears a bound, so a search can skip that far.
 *
 * @param visits the latest first
 * @param gains what each count that grows gains in one cycle
 * @param repeats how many more cycles run just like this one
 */
record CountingCycle(List<Visit> visits, Map<Node, BigInteger> gains, BigInteger repeats) {
  private static final int LONGEST = 40;

  /** The shortest cycle that ends at a visit and can be run again, if there is one. */
  static @Nullable CountingCycle endingAt(Visit end) {
    List<Visit> visits = new ArrayList<>();
    for (Visit start = end;
        start != null && start.pair().hasUniqueCounts() && visits.size() <= LONGEST;
        start = start.previous()) {
      visits.add(start);
      CountingCycle cycle =
          visits.size() > 1 && start.shape() == end.shape() ? along(visits) : null;
      if (cycle != null) {
        return cycle;
      }
    }
    return null;
  }

  /** The visit after all the repeats. */
  Visit skip() {
    List<Children> parts = new ArrayList<>();
    for (int i = visits.size() - 2; i >= 0; i--) {
      parts.add(visits.get(i).last());
    }
    Visit end = visits.get(0);
    return new Visit(advance(end.pair(), gains, repeats), Children.of(parts).repeat(repeats), end);
  }

  /**
   * Whether skipping loses nothing on account of a move from this cycle to {@code target}: it stays
   * on the cycle, or it ends every count that grows and so leads to the same place from each cycle.
   */
  boolean accountsFor(StatePair target) {
    Map<Node, BigInteger> counts = target.counts();
    return gains.keySet().stream().noneMatch(node -> isRunning(counts.get(node)))
        || visits.stream().anyMatch(visit -> visit.pair().equals(target));
  }

  private static @Nullable CountingCycle along(List<Visit> visits) {
    StatePair end = visits.get(0).pair();
    StatePair start = visits.get(visits.size() - 1).pair();
    Map<Node, BigInteger> before = start.counts();
    Map<Node, BigInteger> gains = new HashMap<>();
    BigInteger repeats = null;
    for (Map.Entry<Node, BigInteger> after : end.counts().entrySet()) {
      BigInteger count = before.getOrDefault(after.getKey(), BigInteger.ZERO);
      BigInteger gain = after.getValue().subtract(count);
      if (gain.signum() > 0) {
        gains.put(after.getKey(), gain);
        BigInteger room = after.getKey().occurs().roomAbove(count);
        BigInteger cycles = room.divide(gain).subtract(BigInteger.ONE);
        repeats = repeats == null ? cycles : repeats.min(cycles);
      }
    }
    boolean repeatable =
        repeats != null
            && repeats.signum() > 0
            && advance(start, gains, BigInteger.ONE).equals(end)
            && visits.stream().allMatch(visit -> keepsRunning(visit.pair(), gains.keySet()));
    return repeatable
        ? new CountingCycle(List.copyOf(visits), gains, Objects.requireNonNull(repeats))
        : null;
  }

  private static boolean keepsRunning(StatePair pair, Set<Node> counted) {
    Map<Node, BigInteger> counts = pair.counts();
    return counted.stream().allMatch(node -> isRunning(counts.get(node)));
  }

  /** A repetition that has begun anew counts 1, so a higher count has carried on from before. */
  private static boolean isRunning(@Nullable BigInteger count) {
    return count != null && count.compareTo(BigInteger.ONE) > 0;
  }

  private static StatePair advance(StatePair pair, Map<Node, BigInteger> gains, BigInteger cycles) {
    return pair.withCounts(
        (node, count) -> count.add(gains.getOrDefault(node, BigInteger.ZERO).multiply(cycles)));
  }
}

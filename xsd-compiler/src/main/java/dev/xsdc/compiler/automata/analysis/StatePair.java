package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Where the same children lead in a derived content model and in its base. */
record StatePair(Transitions.State derived, Transitions.State base) {
  /** A measure of the memory that it takes. */
  int weight() {
    return continuations().mapToInt(rest -> 1 + rest.counts().size() / 16).sum();
  }

  /** Whether each model counts the children so far in one way only. */
  boolean hasUniqueCounts() {
    return derived.continuations().size() == 1 && base.continuations().size() == 1;
  }

  /** The greatest count of each repetition that is under way. */
  Map<Node, BigInteger> counts() {
    Map<Node, BigInteger> counts = new HashMap<>();
    for (Continuation start : continuations().toList()) {
      for (Continuation rest = start; rest != null; rest = rest.next()) {
        for (int i = 0; i < rest.counts().size(); i++) {
          counts.merge(rest.counted(i), rest.counts().get(i), BigInteger::max);
        }
      }
    }
    return counts;
  }

  StatePair withCounts(BiFunction<Node, BigInteger, BigInteger> change) {
    return new StatePair(withCounts(derived, change), withCounts(base, change));
  }

  private static Transitions.State withCounts(
      Transitions.State state, BiFunction<Node, BigInteger, BigInteger> change) {
    return Transitions.State.of(
        state.continuations().stream().map(rest -> rest.withCounts(change)).toList());
  }

  private Stream<Continuation> continuations() {
    return Stream.concat(derived.continuations().stream(), base.continuations().stream());
  }
}

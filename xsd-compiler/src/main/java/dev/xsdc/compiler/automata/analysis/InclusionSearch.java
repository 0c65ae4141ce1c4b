package dev.xsdc.compiler.automata.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Decides an inclusion exactly, by running both models side by side, breadth first. Its cost grows
 * with the counts that it has to reach.
 */
final class InclusionSearch {
  private record Pair(Moves.State derived, Moves.State base) {}

  /** A pair of states, with the last child on the way to it and the visit before that. */
  private record Visit(Pair pair, Children last, @Nullable Visit previous) {
    Children children() {
      Deque<Children> parts = new ArrayDeque<>();
      for (Visit visit = this; visit != null; visit = visit.previous) {
        parts.push(visit.last);
      }
      return Children.of(List.copyOf(parts));
    }
  }

  private final ContentTree derived;
  private final ContentTree base;
  private final Alphabet alphabet;
  private final Subsumption subsumption;
  private final Budget budget;
  private final Set<Pair> seen = new HashSet<>();
  private final Deque<Visit> pending = new ArrayDeque<>();

  InclusionSearch(
      ContentTree derived,
      ContentTree base,
      Alphabet alphabet,
      Subsumption subsumption,
      Budget budget) {
    this.derived = derived;
    this.base = base;
    this.alphabet = alphabet;
    this.subsumption = subsumption;
    this.budget = budget;
  }

  /**
   * A shortest counterexample, if there is any.
   *
   * @param before what a counterexample is to begin with
   */
  Optional<Counterexample> run(Children before) throws TooLargeException {
    Pair start = new Pair(Moves.State.start(derived), Moves.State.start(base));
    pending.add(new Visit(start, before, null));
    while (!pending.isEmpty()) {
      Counterexample counterexample = explore(pending.remove());
      if (counterexample != null) {
        return Optional.of(counterexample);
      }
    }
    return Optional.empty();
  }

  private @Nullable Counterexample explore(Visit visit) throws TooLargeException {
    Moves derivedMoves = new Moves(derived, visit.pair().derived(), budget);
    Moves baseMoves = new Moves(base, visit.pair().base(), budget);
    if (derivedMoves.mayEnd() && !baseMoves.mayEnd()) {
      return new Counterexample.EarlyEnd(visit.children());
    }
    for (Leaf leaf : derivedMoves.leaves()) {
      for (QName name : alphabet.namesOf(leaf)) {
        Moves.Move own = derivedMoves.on(name);
        if (own == null) {
          continue;
        }
        Moves.Move other = baseMoves.on(name);
        if (other == null) {
          return new Counterexample.ExtraChild(visit.children(), name, own.leaf());
        }
        if (!subsumption.holds(name, own.leaf(), other.leaf())) {
          return new Counterexample.LooserChild(name, own.leaf(), other.leaf());
        }
        reach(new Pair(own.target(), other.target()), name, visit);
      }
    }
    return null;
  }

  private void reach(Pair pair, QName name, Visit previous) throws TooLargeException {
    int weight = pair.derived().weight() + pair.base().weight();
    budget.step(weight);
    if (seen.add(pair)) {
      budget.keep(weight);
      pending.add(new Visit(pair, new Children.One(name), previous));
    }
  }
}

package dev.xsdc.compiler.automata.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a counterexample to an inclusion by running both models side by side, breadth first. It
 * skips the cycles of a repetition between one bound and the next.
 */
final class InclusionSearch {
  /** Which cycles a search skips. */
  enum Skipping {
    /** Only those that hide nothing, so that finding no counterexample proves the inclusion. */
    SAFE,
    /** All: it reaches the bounds soonest, but may miss a counterexample. */
    BOLD
  }

  /** The pairs that one child can lead to, or the counterexample that one child makes. */
  private record Step(Map<StatePair, QName> targets, @Nullable Counterexample counterexample) {
    Step(Counterexample counterexample) {
      this(Map.of(), counterexample);
    }
  }

  /** What looking at one visit of a cycle costs, in steps of the budget. */
  private static final int CYCLE_STEPS = 50;

  private final ContentTree derived;
  private final ContentTree base;
  private final Alphabet alphabet;
  private final Subsumption subsumption;
  private final SearchBudget budget;
  private final Set<StatePair> seen = new HashSet<>();
  private final Deque<Visit> pending = new ArrayDeque<>();
  private boolean exhaustive = true;

  InclusionSearch(
      ContentTree derived,
      ContentTree base,
      Alphabet alphabet,
      Subsumption subsumption,
      SearchBudget budget) {
    this.derived = derived;
    this.base = base;
    this.alphabet = alphabet;
    this.subsumption = subsumption;
    this.budget = budget;
  }

  /**
   * The first counterexample that it finds.
   *
   * @param before what a counterexample is to begin with
   */
  Optional<Counterexample> run(Children before, Skipping skipping) throws TooLargeException {
    StatePair start =
        new StatePair(Transitions.State.start(derived), Transitions.State.start(base));
    reach(start, before, null);
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      if (skipLaps(visit, skipping)) {
        continue;
      }
      Step step = step(visit);
      if (step.counterexample() != null) {
        return Optional.of(step.counterexample());
      }
      for (Map.Entry<StatePair, QName> target : step.targets().entrySet()) {
        reach(target.getKey(), new Children.One(target.getValue()), visit);
      }
    }
    return Optional.empty();
  }

  /** Whether the search has skipped nothing that could hold a counterexample. */
  boolean wasExhaustive() {
    return exhaustive;
  }

  private boolean skipLaps(Visit visit, Skipping skipping) throws TooLargeException {
    CountingCycle cycle = CountingCycle.endingAt(visit);
    if (cycle == null) {
      return false;
    }
    budget.step(CYCLE_STEPS * cycle.visits().size());
    boolean safe = true;
    for (int i = 1; safe && i < cycle.visits().size(); i++) {
      safe = step(cycle.visits().get(i)).targets().keySet().stream().allMatch(cycle::accountsFor);
    }
    if (!safe && skipping == Skipping.SAFE) {
      return false;
    }
    exhaustive &= safe;
    Visit landing = cycle.skip();
    reach(landing.pair(), landing.last(), visit);
    return true;
  }

  private Step step(Visit visit) throws TooLargeException {
    Transitions derivedMoves = new Transitions(derived, visit.pair().derived(), budget);
    Transitions baseMoves = new Transitions(base, visit.pair().base(), budget);
    if (derivedMoves.mayEnd() && !baseMoves.mayEnd()) {
      return new Step(new Counterexample.EarlyEnd(visit.children()));
    }
    Map<StatePair, QName> targets = new LinkedHashMap<>();
    for (Leaf leaf : derivedMoves.leaves()) {
      for (QName name : alphabet.namesOf(leaf)) {
        Transitions.Transition own = derivedMoves.on(name);
        if (own == null) {
          continue;
        }
        Transitions.Transition other = baseMoves.on(name);
        if (other == null) {
          return new Step(new Counterexample.ExtraChild(visit.children(), name, own.leaf()));
        }
        if (!subsumption.holds(name, own.leaf(), other.leaf())) {
          return new Step(new Counterexample.LooserChild(name, own.leaf(), other.leaf()));
        }
        StatePair target = new StatePair(own.target(), other.target());
        budget.step(target.weight());
        targets.putIfAbsent(target, name);
      }
    }
    return new Step(targets, null);
  }

  private void reach(StatePair pair, Children last, @Nullable Visit previous)
      throws TooLargeException {
    if (seen.add(pair)) {
      budget.keep(pair.weight());
      pending.add(new Visit(pair, last, previous));
    }
  }
}

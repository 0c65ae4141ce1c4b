package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state machine for the children of a type. Types that behave alike share one instance.
 *
 * @param hint the name of the first type that has it
 */
public record ContentPlan(
    String hint, Location location, Machine machine, @Nullable Open openContent) {

  /** The part that the particle gives. */
  public sealed interface Machine {
    /** The terms of each position. */
    List<List<Match>> positions();
  }

  /**
   * Sequences and choices.
   *
   * @param base a plan whose positions are the first ones of this, so that it can be asked for them
   */
  public record Automaton(CountingAutomaton<Match> automaton, @Nullable ContentPlan base)
      implements Machine {
    @Override
    public List<List<Match>> positions() {
      return automaton.positions().stream().map(CountingAutomaton.Position::terms).toList();
    }

    /** The first position that the base does not take care of. */
    public int firstOwnPosition() {
      return base == null ? 0 : base.machine().positions().size();
    }
  }

  /**
   * An all-group.
   *
   * @param optional whether no children at all are fine
   */
  public record All(boolean optional, List<List<Match>> positions, List<Occurs> bounds)
      implements Machine {}

  /** Open content. */
  public record Open(boolean interleaved, WildcardPlan wildcard) {}
}

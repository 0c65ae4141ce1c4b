package dev.xsdc.compiler.automata.content;

import java.util.List;

/**
 * A position (Glushkov) automaton with counters. A state is the position of the last child; state 0
 * is the start.
 */
public record CountingAutomaton<T>(List<Position<T>> positions, Ranges finals) {
  /**
   * A place in the expression.
   *
   * @param counters those of the counted particles around it, outermost first
   * @param entries the transitions that lead here
   */
  public record Position<T>(List<T> terms, List<Counter> counters, List<Transition> entries) {}

  /**
   * A way into a position. It leaves the source's other counters, which must have reached their
   * minimum, and starts the target's other counters.
   *
   * @param kept how many of the outermost counters go on running
   * @param repeats whether the innermost of those begins a new iteration
   */
  public record Transition(Ranges from, int kept, boolean repeats) {}

  public static <T> CountingAutomaton<T> of(ContentExpression<T> expression) {
    return new PositionBuilder<T>().build(expression);
  }

  /** Whether one child can be counted in two ways. */
  public boolean hasAmbiguousCounts() {
    for (Position<T> position : positions) {
      Ranges sources = Ranges.EMPTY;
      for (Transition entry : position.entries()) {
        if (sources.intersects(entry.from())) {
          return true;
        }
        sources = sources.union(entry.from());
      }
    }
    return false;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int state = 1; state < positions.size(); state++) {
      Position<T> position = positions.get(state);
      text.append(state).append(' ').append(position.terms());
      position.counters().forEach(text::append);
      for (Transition entry : position.entries()) {
        text.append(" <- ").append(entry.from());
        if (entry.kept() > 0) {
          text.append(entry.repeats() ? " repeat " : " keep ").append(entry.kept());
        }
      }
      text.append('\n');
    }
    return text.append("final ").append(finals).toString();
  }
}

package dev.xsdc.compiler.emit;

import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.automata.content.Ranges;
import dev.xsdc.compiler.plan.Match;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The Java conditions and actions of the moves in a content model. */
final class Moves {
  /**
   * One way into a position.
   *
   * @param action a call that lacks only the match and its closing parenthesis
   */
  record Move(String condition, String action) {}

  private Moves() {}

  /** The moves into a position of an automaton whose counts are not ambiguous. */
  static List<Move> into(CountingAutomaton<Match> automaton, int target) {
    CountingAutomaton.Position<Match> position = automaton.positions().get(target);
    List<Move> moves = new ArrayList<>();
    for (CountingAutomaton.Transition entry : position.entries()) {
      String condition = leaving(automaton, entry.from(), entry.kept());
      StringBuilder action = new StringBuilder("at");
      if (entry.repeats()) {
        int depth = entry.kept() - 1;
        long max = position.counters().get(depth).max();
        if (max != Occurs.UNBOUNDED) {
          condition = and(condition, "at.count(" + depth + ") < " + literal(max));
        }
        action.append(".repeat(").append(depth).append(')');
      }
      for (int depth = entry.kept(); depth < position.counters().size(); depth++) {
        action.append(".enter(").append(depth).append(')');
      }
      moves.add(new Move(condition, action + ".go(" + target + ", "));
    }
    return moves;
  }

  /** The move into a member of an all-group that is a bit set. */
  static List<Move> intoMember(int member) {
    return List.of(new Move("at.first(" + member + ")", "at.go(1, "));
  }

  /**
   * The cursor is in one of the states, and all but the outermost counters are at their minimum.
   */
  static String leaving(CountingAutomaton<Match> automaton, Ranges states, int kept) {
    Map<String, List<Ranges>> byMinimums = new LinkedHashMap<>();
    states
        .members()
        .forEach(
            state ->
                byMinimums
                    .computeIfAbsent(
                        minimums(automaton.positions().get(state).counters(), kept),
                        key -> new ArrayList<>())
                    .add(Ranges.of(state)));
    StringJoiner condition = new StringJoiner(" || ").setEmptyValue("false");
    byMinimums.forEach((counts, sources) -> condition.add(and(in(Ranges.union(sources)), counts)));
    return condition.toString();
  }

  private static String minimums(List<Occurs> counters, int kept) {
    StringJoiner condition = new StringJoiner(" && ");
    for (int depth = kept; depth < counters.size(); depth++) {
      if (counters.get(depth).min() > 1) {
        condition.add("at.count(" + depth + ") >= " + literal(counters.get(depth).min()));
      }
    }
    return condition.toString();
  }

  private static String in(Ranges states) {
    StringJoiner condition = new StringJoiner(" || ");
    for (int run = 0; run < states.runs(); run++) {
      int first = states.first(run);
      int last = states.last(run);
      if (first == last) {
        condition.add("state == " + first);
      } else {
        condition.add((first == 0 ? "" : "state >= " + first + " && ") + "state <= " + last);
      }
    }
    return condition.toString();
  }

  static String and(String first, String second) {
    return second.isEmpty() ? first : grouped(first) + " && " + grouped(second);
  }

  private static String grouped(String condition) {
    return condition.contains("||") ? "(" + condition + ")" : condition;
  }

  private static String literal(long number) {
    return number > Integer.MAX_VALUE ? number + "L" : String.valueOf(number);
  }
}

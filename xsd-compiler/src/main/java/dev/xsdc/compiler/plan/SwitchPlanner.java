package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Counter;
import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.automata.content.Ranges;
import dev.xsdc.compiler.plan.SwitchPlan.Branch;
import dev.xsdc.compiler.plan.SwitchPlan.Move;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether a content model becomes code, and which. */
final class SwitchPlanner {
  /** More positions, or more terms, than this would never fit a method. */
  private static final int MOST_POSITIONS = 400;

  private static final int MOST_TERMS = 2000;

  private final List<List<Match>> positions;
  private final Symbols symbols;

  /** The positions before this one are left to the base. */
  private int firstOwn;

  /** The moves into each position from {@link #firstOwn} on. */
  private final List<List<Move>> moves = new ArrayList<>();

  private SwitchPlanner(ContentPlan.Machine machine, Symbols symbols) {
    positions = machine.positions();
    this.symbols = symbols;
  }

  /** Null if the machine must be a table. */
  static @Nullable SwitchPlan plan(ContentPlan.Machine machine, Symbols symbols) {
    SwitchPlanner planner = new SwitchPlanner(machine, symbols);
    return machine instanceof ContentPlan.All all
        ? planner.allGroup(all)
        : planner.automaton((ContentPlan.Automaton) machine);
  }

  /** The members seen are the bits of a {@code long}. */
  private @Nullable SwitchPlan allGroup(ContentPlan.All all) {
    List<Integer> required = new ArrayList<>();
    for (int member = 0; member < all.bounds().size(); member++) {
      Occurs occurs = all.bounds().get(member);
      if (member == Long.SIZE || occurs.max() > 1) {
        return null;
      }
      if (occurs.min() > 0) {
        required.add(member);
      }
      Condition first = new Condition.FirstOccurrence(member);
      moves.add(List.of(new Move(first, null, List.of(), SwitchPlan.STARTED)));
    }
    Condition end = new Condition.Seen(required);
    return finish(
        null, all.optional() ? Condition.anyOf(List.of(new Condition.InStates(0, 0), end)) : end);
  }

  private @Nullable SwitchPlan automaton(ContentPlan.Automaton machine) {
    // A table knows no state beyond its own, and so cannot be a base.
    ContentPlan base = machine.base();
    if (base != null && base.asSwitch() == null) {
      base = null;
    }
    firstOwn = base == null ? 0 : base.machine().positions().size();
    CountingAutomaton<Match> automaton = machine.automaton();
    if (positions.size() - firstOwn > MOST_POSITIONS || automaton.hasAmbiguousCounts()) {
      return null;
    }
    for (int target = firstOwn; target < positions.size(); target++) {
      moves.add(movesInto(automaton, target));
    }
    return finish(base, leaving(automaton, automaton.finals(), 0));
  }

  private static List<Move> movesInto(CountingAutomaton<Match> automaton, int target) {
    List<Counter> counters = automaton.positions().get(target).counters();
    List<Move> moves = new ArrayList<>();
    for (CountingAutomaton.Transition entry : automaton.positions().get(target).entries()) {
      Condition when = leaving(automaton, entry.from(), entry.kept());
      Counter repeats = entry.repeats() ? counters.get(entry.kept() - 1) : null;
      if (repeats != null && repeats.occurs().max() != Occurs.UNBOUNDED) {
        when = Condition.allOf(List.of(when, new Condition.BelowMaximum(repeats)));
      }
      moves.add(new Move(when, repeats, counters.subList(entry.kept(), counters.size()), target));
    }
    return moves;
  }

  /** The state is one of these, and all but its outermost counters are at their minimum. */
  private static Condition leaving(CountingAutomaton<Match> automaton, Ranges states, int kept) {
    Map<List<Counter>, List<Condition>> byMinimums = new LinkedHashMap<>();
    for (int run = 0; run < states.runs(); run++) {
      int first = states.first(run);
      while (first <= states.last(run)) {
        List<Counter> minimums = withMinimums(automaton, first, kept);
        int last = first;
        while (last < states.last(run)
            && withMinimums(automaton, last + 1, kept).equals(minimums)) {
          last++;
        }
        byMinimums
            .computeIfAbsent(minimums, key -> new ArrayList<>())
            .add(new Condition.InStates(first, last));
        first = last + 1;
      }
    }
    List<Condition> ways = new ArrayList<>();
    byMinimums.forEach(
        (minimums, sources) -> {
          List<Condition> parts = new ArrayList<>(List.of(Condition.anyOf(sources)));
          minimums.forEach(counter -> parts.add(new Condition.ReachedMinimum(counter)));
          ways.add(Condition.allOf(parts));
        });
    return Condition.anyOf(ways);
  }

  private static List<Counter> withMinimums(
      CountingAutomaton<Match> automaton, int state, int kept) {
    List<Counter> found = new ArrayList<>(0);
    for (Counter counter : automaton.positions().get(state).counters()) {
      if (counter.depth() >= kept && counter.occurs().min() > 1) {
        found.add(counter);
      }
    }
    return found;
  }

  private @Nullable SwitchPlan finish(@Nullable ContentPlan base, Condition end) {
    Map<Integer, List<Integer>> placesByName = new LinkedHashMap<>();
    List<SwitchPlan.SetCase> sets = new ArrayList<>();
    List<SwitchPlan.SetCase> wildcards = new ArrayList<>();
    int terms = 0;
    for (int position = firstOwn; position < positions.size(); position++) {
      for (Match term : positions.get(position)) {
        if (++terms > MOST_TERMS) {
          return null;
        }
        if (term instanceof Match.Element element) {
          int declaration = element.global() ? SwitchPlan.BY_NAME : element.declaration();
          placesByName
              .computeIfAbsent(element.name(), name -> new ArrayList<>())
              .addAll(List.of(position, declaration));
        } else {
          for (Move move : moves.get(position - firstOwn)) {
            (term instanceof Match.Group ? sets : wildcards)
                .add(new SwitchPlan.SetCase(term, move));
          }
        }
      }
    }
    sets.addAll(wildcards);
    SwitchPlan plan = new SwitchPlan(cases(placesByName), sets, base, end);
    return CodeSize.fitsMethods(plan) ? plan : null;
  }

  /** Takes for each name the pairs of a position that has it and the declaration there. */
  private List<SwitchPlan.Case> cases(Map<Integer, List<Integer>> placesByName) {
    Map<List<Integer>, List<Integer>> namesByPlaces = new LinkedHashMap<>();
    placesByName.forEach(
        (name, places) ->
            namesByPlaces.computeIfAbsent(places, key -> new ArrayList<>()).add(name));
    Set<Integer> contested = contested(placesByName.keySet());
    List<SwitchPlan.Case> cases = new ArrayList<>();
    namesByPlaces.forEach(
        (places, names) -> {
          List<Branch> branches = new ArrayList<>();
          for (int i = 0; i < places.size(); i += 2) {
            for (Move move : moves.get(places.get(i) - firstOwn)) {
              branches.add(new Branch(move, places.get(i + 1)));
            }
          }
          cases.add(
              new SwitchPlan.Case(names, branches, names.stream().anyMatch(contested::contains)));
        });
    return cases;
  }

  /** The names that a set or the base has as well. */
  private Set<Integer> contested(Set<Integer> names) {
    Set<Integer> contested = new HashSet<>();
    for (int position = 0; position < positions.size(); position++) {
      for (Match term : positions.get(position)) {
        if (!(term instanceof Match.Element element)) {
          names.stream().filter(name -> holds(term, name)).forEach(contested::add);
        } else if (position < firstOwn) {
          contested.add(element.name());
        }
      }
    }
    return contested;
  }

  private boolean holds(Match set, int name) {
    return set instanceof Match.Group group
        ? group.members().contains(name)
        : ((WildcardPlan) set).allows(name, symbols.names().get(name).getNamespaceURI());
  }
}

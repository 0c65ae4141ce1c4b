package dev.xsdc.compiler.automata.content;

import dev.xsdc.compiler.automata.content.CountingAutomaton.Position;
import dev.xsdc.compiler.automata.content.CountingAutomaton.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds a {@link CountingAutomaton} from the first and last positions of each subexpression. */
final class PositionBuilder<T> {
  private record Fragment(Ranges first, Ranges last, boolean nullable) {}

  private final List<Position<T>> positions = new ArrayList<>();

  CountingAutomaton<T> build(ContentExpression<T> expression) {
    positions.add(new Position<>(List.of(), List.of(), List.of()));
    Fragment whole = visit(expression, List.of());
    connect(Ranges.of(0), whole.first(), 0, false);
    return new CountingAutomaton<>(
        positions, whole.nullable() ? whole.last().union(Ranges.of(0)) : whole.last());
  }

  private Fragment visit(ContentExpression<T> expression, List<Counter> counters) {
    if (expression instanceof ContentExpression.OneOf<T> oneOf) {
      Ranges position = Ranges.of(positions.size());
      positions.add(new Position<>(oneOf.terms(), counters, new ArrayList<>()));
      return new Fragment(position, position, false);
    }
    if (expression instanceof ContentExpression.Sequence<T> sequence) {
      return sequence(sequence.items(), counters);
    }
    if (expression instanceof ContentExpression.Choice<T> choice) {
      List<Fragment> branches =
          choice.branches().stream().map(branch -> visit(branch, counters)).toList();
      return new Fragment(
          Ranges.union(branches.stream().map(Fragment::first).toList()),
          Ranges.union(branches.stream().map(Fragment::last).toList()),
          branches.stream().anyMatch(Fragment::nullable));
    }
    return repeat((ContentExpression.Repeat<T>) expression, counters);
  }

  private Fragment sequence(List<ContentExpression<T>> items, List<Counter> counters) {
    List<Ranges> first = new ArrayList<>();
    Ranges last = Ranges.EMPTY;
    boolean nullable = true;
    for (ContentExpression<T> item : items) {
      Fragment next = visit(item, counters);
      connect(last, next.first(), counters.size(), false);
      if (nullable) {
        first.add(next.first());
      }
      last = next.nullable() ? last.union(next.last()) : next.last();
      nullable &= next.nullable();
    }
    return new Fragment(Ranges.union(first), last, nullable);
  }

  private Fragment repeat(ContentExpression.Repeat<T> repeat, List<Counter> outer) {
    Occurs occurs = repeat.occurs();
    List<Counter> counters =
        occurs.needsCounter()
            ? Stream.concat(
                    outer.stream(), Stream.of(new Counter(occurs, outer.size(), positions.size())))
                .toList()
            : outer;
    Fragment body = visit(repeat.body(), counters);
    if (occurs.max() > 1) {
      connect(body.last(), body.first(), counters.size(), occurs.needsCounter());
    }
    return new Fragment(body.first(), body.last(), repeat.nullable());
  }

  private void connect(Ranges from, Ranges to, int kept, boolean repeats) {
    if (from.isEmpty()) {
      return;
    }
    to.members()
        .forEach(
            target ->
                addEntry(positions.get(target).entries(), new Transition(from, kept, repeats)));
  }

  private static void addEntry(List<Transition> entries, Transition added) {
    for (int i = 0; i < entries.size(); i++) {
      Transition entry = entries.get(i);
      if (entry.kept() == added.kept() && entry.repeats() == added.repeats()) {
        entries.set(
            i, new Transition(entry.from().union(added.from()), entry.kept(), entry.repeats()));
        return;
      }
    }
    entries.add(added);
  }
}

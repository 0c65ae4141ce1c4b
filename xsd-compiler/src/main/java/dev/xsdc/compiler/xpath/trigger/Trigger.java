package dev.xsdc.compiler.xpath.trigger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What it takes for an expression to raise an error, or to have another value than an expected one:
 * at least one fact of each set. So with no set, nothing is known.
 *
 * @param sets at most two, the less likely first
 */
record Trigger(List<Set<Fact>> sets) {
  static final Trigger UNKNOWN = new Trigger(List.of());
  static final Trigger NEVER = anyOf(Stream.of());

  private static final int MOST_FACTS = 300;

  Trigger {
    sets =
        sets.stream()
            .filter(facts -> facts.size() <= MOST_FACTS)
            .distinct()
            .sorted(
                Comparator.comparingDouble(
                    facts -> facts.stream().mapToDouble(Fact::likelihood).sum()))
            .limit(2)
            .toList();
  }

  static Trigger of(Fact fact) {
    return anyOf(Stream.of(fact));
  }

  static Trigger anyOf(Stream<Fact> facts) {
    return new Trigger(List.of(facts.collect(Collectors.toCollection(LinkedHashSet::new))));
  }

  /** For when it takes both this and the other. */
  Trigger and(Trigger other) {
    return new Trigger(Stream.concat(sets.stream(), other.sets.stream()).toList());
  }

  /** For when it takes this or the other. */
  Trigger or(Trigger other) {
    List<Set<Fact>> unions = new ArrayList<>();
    for (Set<Fact> mine : sets) {
      for (Set<Fact> theirs : other.sets) {
        Set<Fact> union = new LinkedHashSet<>(mine);
        union.addAll(theirs);
        unions.add(union);
      }
    }
    return new Trigger(unions);
  }

  @Override
  public String toString() {
    return sets.stream()
        .map(
            facts ->
                facts.stream().map(Fact::toString).collect(Collectors.joining(" | ", "(", ")")))
        .collect(Collectors.joining(" & "));
  }
}

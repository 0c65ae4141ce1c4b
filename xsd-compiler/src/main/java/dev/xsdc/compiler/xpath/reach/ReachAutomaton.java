package dev.xsdc.compiler.xpath.reach;

import dev.xsdc.runtime.spi.xpath.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The subset construction that turns a tree of places into an automaton over element names. */
final class ReachAutomaton {
  private static final int MOST_STATES = 2_000;

  /**
   * All that decides a state.
   *
   * @param parents the places of this element that have edges to children
   * @param ancestors the places of this element and those above it that have edges to descendants
   */
  private record Key(
      int flags,
      Map<QName, Integer> attributes,
      Set<Place> parents,
      Set<Place> ancestors,
      Set<Integer> screens) {}

  private final List<Key> keys = new ArrayList<>();
  private final Map<Key, Integer> numbers = new HashMap<>();

  private ReachAutomaton() {}

  /** The automaton; null if it would be too large. */
  static @Nullable ReachPlan of(Place root) {
    ReachAutomaton automaton = new ReachAutomaton();
    automaton.keys.add(key(List.of(root), 0, Set.of()));
    List<ReachPlan.State> states = new ArrayList<>();
    while (states.size() < automaton.keys.size()) {
      if (automaton.keys.size() > MOST_STATES) {
        return null;
      }
      states.add(automaton.state(automaton.keys.get(states.size())));
    }
    return new ReachPlan(states);
  }

  private static Key key(List<Place> places, int inherited, Set<Place> above) {
    int flags = inherited;
    Map<QName, Integer> attributes = new LinkedHashMap<>();
    Set<Place> parents = new LinkedHashSet<>();
    Set<Place> ancestors = new LinkedHashSet<>(above);
    Set<Integer> screens = new TreeSet<>();
    for (Place place : places) {
      flags |= place.flags | (place.edge == Place.Edge.DESCENDANT ? Reach.PINS : 0);
      screens.addAll(place.screens);
      place.attributes.forEach(
          (name, attribute) -> attributes.merge(name, attribute.flags, (a, b) -> a | b));
      if (!place.children.isEmpty()) {
        parents.add(place);
      }
      if (!place.descendants.isEmpty()) {
        ancestors.add(place);
      }
    }
    boolean isScreened = inherited == 0 && places.stream().noneMatch(place -> place.isUnscreened);
    return new Key(flags, attributes, parents, ancestors, isScreened ? screens : Set.of());
  }

  private ReachPlan.State state(Key key) {
    Set<QName> names = new LinkedHashSet<>();
    key.parents().forEach(place -> names.addAll(place.children.keySet()));
    key.ancestors().forEach(place -> names.addAll(place.descendants.keySet()));
    names.remove(Place.ANY);
    Map<QName, Integer> children = new LinkedHashMap<>();
    names.forEach(name -> children.put(name, target(key, name)));

    Map<QName, Integer> attributes = new LinkedHashMap<>(key.attributes());
    int ofAny = Objects.requireNonNullElse(attributes.remove(Place.ANY), 0);
    attributes.replaceAll((name, flags) -> flags | ofAny);
    return new ReachPlan.State(
        key.flags(),
        new ReachPlan.Table(children, target(key, Place.ANY)),
        new ReachPlan.Table(attributes, ofAny),
        key.screens());
  }

  private int target(Key from, QName name) {
    List<Place> places =
        Stream.concat(
                from.parents().stream().map(place -> place.children),
                from.ancestors().stream().map(place -> place.descendants))
            .flatMap(edges -> Stream.of(edges.get(name), edges.get(Place.ANY)))
            .filter(Objects::nonNull)
            .toList();
    // The value of an element is made of all the text below it.
    int inherited = (from.flags() & Reach.VALUE) == 0 ? 0 : Reach.VALUE | Reach.WANTED;
    if (places.isEmpty() && inherited == 0 && from.ancestors().isEmpty()) {
      return 0;
    }
    Key key = key(places, inherited, from.ancestors());
    if (numbers.putIfAbsent(key, keys.size()) == null) {
      keys.add(key);
    }
    return Objects.requireNonNull(numbers.get(key));
  }
}

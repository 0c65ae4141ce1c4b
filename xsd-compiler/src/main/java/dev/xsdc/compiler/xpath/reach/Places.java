package dev.xsdc.compiler.xpath.reach;

import dev.xsdc.compiler.xpath.syntax.NodeTest;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.Reach;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A tree of places, which grows as axes are followed through it. */
final class Places {
  private static final int MOST_PLACES = 5_000;

  final Place root = new Place(null, Place.Edge.CHILD);
  private int count;

  /** Whether the tree stopped growing, and so says too little. */
  boolean isTooLarge() {
    return count > MOST_PLACES;
  }

  /** Where a step leads. Nodes above the origins are there anyway, and are never marked wanted. */
  Set<Place> step(Set<Place> origins, Axis axis, NodeTest test, Need need) {
    Set<Place> found =
        switch (axis) {
          case CHILD -> below(origins, Place.Edge.CHILD, test, need);
          case DESCENDANT -> below(origins, Place.Edge.DESCENDANT, test, need);
          case DESCENDANT_OR_SELF ->
              union(origins, below(origins, Place.Edge.DESCENDANT, test, need));
          case ATTRIBUTE -> mark(follow(origins, Place.Edge.ATTRIBUTE, test.name()), Reach.WANTED);
          case NAMESPACE -> follow(mark(origins, Reach.SCOPE), Place.Edge.LEAF, null);
          case SELF -> origins;
          case PARENT -> parents(origins);
          case ANCESTOR -> ancestorsOrSelf(parents(origins));
          case ANCESTOR_OR_SELF -> ancestorsOrSelf(origins);
          case FOLLOWING_SIBLING, PRECEDING_SIBLING ->
              below(parents(origins), Place.Edge.CHILD, test, need);
          case FOLLOWING, PRECEDING -> below(Set.of(root), Place.Edge.DESCENDANT, test, need);
        };
    return mark(found, test.readsName() ? Reach.NAME : 0);
  }

  private Set<Place> below(Set<Place> origins, Place.Edge edge, NodeTest test, Need need) {
    Set<Place> found = new LinkedHashSet<>();
    if (test.kinds().contains(NodeKind.ELEMENT)) {
      found.addAll(
          mark(
              follow(origins, edge, test.name(), need.screen()), need.wanted() ? Reach.WANTED : 0));
    }
    if (test.kinds().contains(NodeKind.TEXT)) {
      Set<Place> parents =
          edge == Place.Edge.CHILD ? origins : union(origins, follow(origins, edge, null));
      found.addAll(follow(mark(parents, Reach.TEXT), Place.Edge.LEAF, null));
    }
    return found;
  }

  private Set<Place> follow(Set<Place> origins, Place.Edge edge, @Nullable QName name) {
    return follow(origins, edge, name, Need.ALL.screen());
  }

  private Set<Place> follow(Set<Place> origins, Place.Edge edge, @Nullable QName name, int screen) {
    Set<Place> found = new LinkedHashSet<>();
    for (Place origin : origins) {
      if (origin.isElement() && !isTooLarge()) {
        found.add(
            origin
                .edges(edge)
                .computeIfAbsent(name == null ? Place.ANY : name, key -> grow(origin, edge)));
      }
    }
    for (Place place : found) {
      if (screen < 0) {
        place.isUnscreened = true;
      } else {
        place.screens.add(screen);
      }
    }
    return found;
  }

  private Place grow(Place origin, Place.Edge edge) {
    count++;
    return new Place(origin, edge);
  }

  private Set<Place> parents(Set<Place> places) {
    Set<Place> parents = new LinkedHashSet<>();
    for (Place place : places) {
      if (place.origin != null) {
        parents.add(place.origin);
        if (place.edge == Place.Edge.DESCENDANT) {
          parents.addAll(follow(Set.of(place.origin), Place.Edge.DESCENDANT, null));
        }
      }
    }
    return parents;
  }

  private Set<Place> ancestorsOrSelf(Set<Place> places) {
    Set<Place> all = new LinkedHashSet<>();
    Set<Place> next = new LinkedHashSet<>(places);
    while (all.addAll(next)) {
      next = parents(next);
    }
    return all;
  }

  /** Notes that all attributes of these places are read, with their names and values. */
  void readAttributes(Set<Place> places) {
    NodeTest any = NodeTest.of(NodeKind.ATTRIBUTE);
    mark(step(places, Axis.ATTRIBUTE, any, Need.ALL), Reach.NAME | Reach.VALUE);
  }

  /** Notes that these places and all below them are read in full. */
  void readSubtrees(Set<Place> places) {
    Set<Place> all = step(places, Axis.DESCENDANT_OR_SELF, NodeTest.ANY, Need.ALL);
    readAttributes(mark(all, Reach.NAME | Reach.VALUE | Reach.SCOPE));
  }

  static Set<Place> mark(Set<Place> places, int flags) {
    places.forEach(place -> place.flags |= flags);
    return places;
  }

  static Set<Place> union(Set<Place> first, Set<Place> second) {
    Set<Place> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }
}

package dev.xsdc.compiler.check.restriction;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Finds the members of a base group that a particle could restrict, without trying them all. */
final class MemberIndex {
  private final int size;

  /** By local name alone, so that a wrong namespace is found and reported as such. */
  private final Map<String, NavigableSet<Integer>> byName = new HashMap<>();

  private final NavigableSet<Integer> withWildcards = new TreeSet<>();

  MemberIndex(SimplifiedParticle.Group group) {
    size = group.members().size();
    for (int i = 0; i < size; i++) {
      add(group.members().get(i), i);
    }
  }

  /** The first member from {@code start} on that has room for the part's first leaf, or -1. */
  int nextCandidate(SimplifiedParticle part, int start) {
    if (part instanceof SimplifiedParticle.Group group) {
      if (!group.members().isEmpty()) {
        return nextCandidate(group.members().get(0), start);
      }
      return start < size ? start : -1;
    }
    Integer wildcard = withWildcards.ceiling(start);
    Integer named =
        part instanceof SimplifiedParticle.Element element
            ? byName.getOrDefault(localName(element), withWildcards).ceiling(start)
            : wildcard;
    if (named == null) {
      return wildcard == null ? -1 : wildcard;
    }
    return wildcard == null ? named : Math.min(named, wildcard);
  }

  private void add(SimplifiedParticle part, int member) {
    if (part instanceof SimplifiedParticle.Element element) {
      byName.computeIfAbsent(localName(element), unused -> new TreeSet<>()).add(member);
    } else if (part instanceof SimplifiedParticle.Group group) {
      group.members().forEach(inner -> add(inner, member));
    } else {
      withWildcards.add(member);
    }
  }

  private static String localName(SimplifiedParticle.Element element) {
    return element.declaration().name().getLocalPart();
  }
}

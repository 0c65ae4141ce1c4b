package dev.xsdc.compiler.automata.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Proves an inclusion from the shapes of the two models, in a time that does not depend on their
 * counts. Failing to find a proof says nothing.
 */
final class InclusionProof {
  private final ContentTree derived;
  private final ContentTree base;
  private final Alphabet alphabet;
  private final Subsumption subsumption;
  private final SearchBudget budget;
  private final boolean baseHasCompetition;
  private final Map<Node, Map<QName, Set<Node>>> childrenByName = new HashMap<>();

  InclusionProof(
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
    this.baseHasCompetition = AmbiguityFinder.find(base, true).isPresent();
  }

  boolean succeeds() {
    try {
      return includesOpenContent() && includes(base.root(), derived.root());
    } catch (TooLargeException givenUp) {
      return false;
    }
  }

  /** Open content is proved only where it cannot stray into the base's particle. */
  private boolean includesOpenContent() {
    Leaf own = derived.openWildcard();
    Leaf other = base.openWildcard();
    if (own == null) {
      return true;
    }
    Set<QName> taken = names(base.root());
    return other != null
        && (base.isInterleaved() || !derived.isInterleaved())
        && alphabet.namesOf(own).stream()
            .allMatch(name -> !taken.contains(name) && covers(other, own, name));
  }

  private boolean includes(Node outer, Node inner) throws TooLargeException {
    budget.step(1);
    if (inner.isNullable() && !outer.isNullable()) {
      return false;
    }
    if (inner.equals(Node.EMPTY)) {
      return true;
    }
    if (inner.kind() == Node.Kind.LEAF) {
      return includesLeaf(outer, inner.leaf());
    }
    if (inner.kind() == Node.Kind.CHOICE) {
      for (Node branch : inner.children()) {
        if (!includes(outer, branch)) {
          return false;
        }
      }
      return true;
    }
    if (inner.occurs().equals(Range.OPTIONAL)) {
      return includes(outer, inner.body());
    }
    return switch (outer.kind()) {
      case LEAF -> false;
      case SEQUENCE -> includesInOrder(outer, inner);
      case CHOICE -> includesInBranch(outer, inner);
      case ALL -> includesInAnyOrder(outer, inner);
      case REPEAT -> {
        Range iterations = iterations(outer.body(), inner);
        yield iterations != null && iterations.isWithin(outer.occurs());
      }
    };
  }

  private boolean includesLeaf(Node outer, Leaf leaf) throws TooLargeException {
    for (QName name : alphabet.namesOf(leaf)) {
      if (!includesChild(outer, leaf, name)) {
        return false;
      }
    }
    return true;
  }

  /** Whether one child, alone, is a match of {@code outer}. */
  private boolean includesChild(Node outer, Leaf leaf, QName name) throws TooLargeException {
    budget.step(1);
    if (outer.kind() == Node.Kind.LEAF) {
      return covers(outer.leaf(), leaf, name);
    }
    for (Node child : childrenWith(outer, name)) {
      if (outer.isSatisfiedBy(child) && includesChild(child, leaf, name)) {
        return true;
      }
    }
    return false;
  }

  /** Gives each item of the outer sequence, in turn, the inner items that it can take. */
  private boolean includesInOrder(Node outer, Node inner) throws TooLargeException {
    List<Node> items = inner.kind() == Node.Kind.SEQUENCE ? inner.children() : List.of(inner);
    int start = 0;
    for (Node item : outer.children()) {
      int end = start;
      while (end < items.size() && candidates(outer, items.get(end)).contains(item)) {
        budget.step(1);
        end++;
      }
      if (end > start + 1
          && includes(item, Node.group(Node.Kind.SEQUENCE, items.subList(start, end)))) {
        start = end;
      } else if (end > start && includes(item, items.get(start))) {
        start++;
      } else if (!item.isNullable()) {
        return false;
      }
    }
    return start == items.size();
  }

  private boolean includesInBranch(Node outer, Node inner) throws TooLargeException {
    for (Node branch : candidates(outer, inner)) {
      if (includes(branch, inner)) {
        return true;
      }
    }
    return false;
  }

  /** An all-group asks only that each member gets the right number of children. */
  private boolean includesInAnyOrder(Node outer, Node inner) {
    Map<Node, Range> counts = Counts.of(inner, leaf -> Counts.oneOf(membersTaking(outer, leaf)));
    return !counts.containsKey(Node.NOTHING)
        && outer.children().stream()
            .allMatch(member -> counts.getOrDefault(member, Range.ZERO).isWithin(member.occurs()));
  }

  /**
   * The members that take the leaf's names, with {@link Node#NOTHING} for a name that none does.
   */
  private Set<Node> membersTaking(Node all, Leaf leaf) {
    Set<Node> members = new HashSet<>();
    for (QName name : alphabet.namesOf(leaf)) {
      members.add(
          childrenWith(all, name).stream()
              .filter(member -> covers(member.leaf(), leaf, name))
              .findFirst()
              .orElse(Node.NOTHING));
    }
    return members;
  }

  /** Into how many matches of {@code body} the matches of {@code inner} can be cut, if known. */
  private @Nullable Range iterations(Node body, Node inner) throws TooLargeException {
    if (includes(body, inner)) {
      return Range.ONE;
    }
    if (inner.children().isEmpty()) {
      return inner.equals(Node.EMPTY) ? Range.ZERO : null;
    }
    Range total = null;
    for (Node child : inner.children()) {
      // The members of an all-group interleave, so each child must be a match by itself.
      Range part =
          inner.kind() != Node.Kind.ALL
              ? iterations(body, child)
              : includes(body, child.body()) ? child.occurs() : null;
      if (part == null) {
        return null;
      }
      total =
          total == null
              ? part
              : inner.kind() == Node.Kind.CHOICE ? total.span(part) : total.plus(part);
    }
    return Objects.requireNonNull(total).times(inner.occurs());
  }

  /** A wildcard is relied on only for names that no element particle can take from it. */
  private boolean covers(Leaf outer, Leaf inner, QName name) {
    return outer.matches(name)
        && !(baseHasCompetition && outer.isWildcard() && base.declarations().containsKey(name))
        && subsumption.holds(name, inner, outer);
  }

  /** The children of {@code outer} in which a match of {@code inner} could lie. */
  private Set<Node> candidates(Node outer, Node inner) {
    return inner.firstLeaf().map(leaf -> childrenWith(outer, leaf.sampleName())).orElse(Set.of());
  }

  private Set<QName> names(Node node) {
    return node.kind() == Node.Kind.LEAF ? alphabet.namesOf(node.leaf()) : index(node).keySet();
  }

  private Set<Node> childrenWith(Node node, QName name) {
    return index(node).getOrDefault(name, Set.of());
  }

  private Map<QName, Set<Node>> index(Node node) {
    Map<QName, Set<Node>> index = childrenByName.get(node);
    if (index == null) {
      index = new HashMap<>();
      for (Node child : node.children()) {
        for (QName name : names(child)) {
          index.computeIfAbsent(name, unused -> new LinkedHashSet<>(2)).add(child);
        }
      }
      childrenByName.put(node, index);
    }
    return index;
  }
}

package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A set of leaves that quickly finds one with a name in common with another leaf. */
final class LeafIndex {
  /** A leaf of the set, and a name that it shares. */
  record Rival(Leaf leaf, QName name) {}

  /** Of leaves that match the same names, two are enough to offer any leaf another. */
  private static final int ALIKE_KEPT = 2;

  private final boolean elementsRivalWildcards;
  private final Map<QName, List<Leaf>> elements = new HashMap<>();
  private final Map<String, List<QName>> elementNames = new TreeMap<>();
  private final Map<String, List<Leaf>> listingWildcards = new TreeMap<>();
  private final List<Leaf> negatedWildcards = new ArrayList<>();
  private final Map<NamespaceConstraint, Integer> alikeWildcards = new HashMap<>();

  LeafIndex(boolean elementsRivalWildcards) {
    this.elementsRivalWildcards = elementsRivalWildcards;
  }

  void add(Leaf leaf) {
    Wildcard wildcard = leaf.wildcard();
    if (wildcard == null) {
      leaf.declarations().keySet().forEach(name -> addElement(name, leaf));
    } else if (alikeWildcards.merge(wildcard.constraint(), 1, Integer::sum) <= ALIKE_KEPT) {
      addWildcard(wildcard.constraint(), leaf);
    }
  }

  /** A leaf other than {@code leaf} that matches one of its names. */
  @Nullable Rival rivalOf(Leaf leaf) {
    Wildcard wildcard = leaf.wildcard();
    if (wildcard == null) {
      return rivalOn(leaf.declarations().keySet(), leaf);
    }
    NamespaceConstraint constraint = wildcard.constraint();
    for (String namespace : allowed(constraint, elementNames.keySet())) {
      Rival rival = rivalOn(elementNames.getOrDefault(namespace, List.of()), leaf);
      if (rival != null) {
        return rival;
      }
    }
    // Two wildcards overlap if their namespaces do, since each leaves out only so many names.
    List<QName> names = new ArrayList<>();
    allowed(constraint, listingWildcards.keySet()).forEach(ns -> names.add(FreshNames.in(ns)));
    names.add(FreshNames.IN_OTHER_NAMESPACE);
    return rivalOn(names, leaf);
  }

  private void addElement(QName name, Leaf leaf) {
    List<Leaf> named = elements.computeIfAbsent(name, unused -> new ArrayList<>(1));
    if (named.isEmpty() && elementsRivalWildcards) {
      elementNames.computeIfAbsent(name.getNamespaceURI(), unused -> new ArrayList<>()).add(name);
    }
    named.add(leaf);
  }

  private void addWildcard(NamespaceConstraint constraint, Leaf leaf) {
    if (constraint.negated()) {
      negatedWildcards.add(leaf);
      return;
    }
    for (String namespace : constraint.namespaces()) {
      listingWildcards.computeIfAbsent(namespace, unused -> new ArrayList<>(1)).add(leaf);
    }
  }

  /** The namespaces that a constraint lists, or the known ones that it does not exclude. */
  private static List<String> allowed(NamespaceConstraint constraint, Set<String> known) {
    return constraint.negated()
        ? known.stream().filter(constraint::allowsNamespace).toList()
        : constraint.namespaces().stream().sorted().toList();
  }

  private @Nullable Rival rivalOn(Collection<QName> names, Leaf leaf) {
    for (QName name : names) {
      Leaf rival = leaf.matches(name) ? otherMatching(name, leaf) : null;
      if (rival != null) {
        return new Rival(rival, name);
      }
    }
    return null;
  }

  private @Nullable Leaf otherMatching(QName name, Leaf leaf) {
    Leaf other = otherMatching(elements.getOrDefault(name, List.of()), name, leaf);
    if (other != null || !(elementsRivalWildcards || leaf.isWildcard())) {
      return other;
    }
    other =
        otherMatching(listingWildcards.getOrDefault(name.getNamespaceURI(), List.of()), name, leaf);
    return other != null ? other : otherMatching(negatedWildcards, name, leaf);
  }

  private static @Nullable Leaf otherMatching(List<Leaf> leaves, QName name, Leaf leaf) {
    for (Leaf other : leaves) {
      if (!other.equals(leaf) && other.matches(name)) {
        return other;
      }
    }
    return null;
  }
}

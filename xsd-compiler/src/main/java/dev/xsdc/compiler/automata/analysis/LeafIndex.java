package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A set of leaves that quickly finds one with a name in common with another leaf. */
final class LeafIndex {
  /** A leaf of the set, and a name that it shares. */
  record Rival(Leaf leaf, QName name) {}

  private final boolean elementsRivalWildcards;
  private final Map<QName, List<Leaf>> elements = new LinkedHashMap<>();
  private final Map<String, List<Leaf>> listingWildcards = new TreeMap<>();
  private final List<Leaf> negatedWildcards = new ArrayList<>();

  LeafIndex(boolean elementsRivalWildcards) {
    this.elementsRivalWildcards = elementsRivalWildcards;
  }

  void add(Leaf leaf) {
    Wildcard wildcard = leaf.wildcard();
    if (wildcard == null) {
      for (QName name : leaf.declarations().keySet()) {
        elements.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(leaf);
      }
    } else if (wildcard.constraint().negated()) {
      negatedWildcards.add(leaf);
    } else {
      for (String namespace : wildcard.constraint().namespaces()) {
        listingWildcards.computeIfAbsent(namespace, unused -> new ArrayList<>(1)).add(leaf);
      }
    }
  }

  /** A leaf other than {@code leaf} that matches one of its names. */
  @Nullable Rival rivalOf(Leaf leaf) {
    for (QName name : candidateNames(leaf)) {
      Leaf rival = leaf.matches(name) ? otherMatching(name, leaf) : null;
      if (rival != null) {
        return new Rival(rival, name);
      }
    }
    return null;
  }

  /** Two wildcards overlap if their namespaces do, since each leaves out only so many names. */
  private Collection<QName> candidateNames(Leaf leaf) {
    Wildcard wildcard = leaf.wildcard();
    if (wildcard == null) {
      return leaf.declarations().keySet();
    }
    NamespaceConstraint constraint = wildcard.constraint();
    List<QName> names = new ArrayList<>(elementsRivalWildcards ? elements.keySet() : List.of());
    Set<String> namespaces =
        constraint.negated() ? listingWildcards.keySet() : new TreeSet<>(constraint.namespaces());
    namespaces.forEach(namespace -> names.add(FreshNames.in(namespace)));
    names.add(FreshNames.IN_OTHER_NAMESPACE);
    return names;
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

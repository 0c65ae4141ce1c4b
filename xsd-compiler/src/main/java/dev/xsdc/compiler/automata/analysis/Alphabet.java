package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.model.NamespaceConstraint;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/**
 * A finite set of names, in which every element name has one that two content models treat alike.
 */
final class Alphabet {
  private final Set<QName> names = new LinkedHashSet<>();
  private final Map<Leaf, Set<QName>> byWildcard = new HashMap<>();

  Alphabet(ContentTree derived, ContentTree base, Set<QName> globalNames) {
    Set<String> namespaces = new TreeSet<>();
    Set<QName> disallowed = new TreeSet<>(Comparator.comparing(QName::toString));
    boolean definedMatters = false;
    for (ContentTree tree : List.of(derived, base)) {
      names.addAll(tree.declarations().keySet());
      for (Leaf leaf : tree.wildcards()) {
        NamespaceConstraint constraint = Objects.requireNonNull(leaf.wildcard()).constraint();
        namespaces.addAll(constraint.namespaces());
        disallowed.addAll(constraint.disallowedNames());
        definedMatters |= constraint.disallowsDefined();
      }
    }
    names.addAll(disallowed);
    namespaces.forEach(namespace -> names.add(FreshNames.in(namespace)));
    names.add(FreshNames.IN_OTHER_NAMESPACE);
    if (definedMatters) {
      addGlobalNames(globalNames, namespaces);
    }
  }

  /** The names of this alphabet that the leaf matches. */
  Set<QName> namesOf(Leaf leaf) {
    if (!leaf.isWildcard()) {
      return leaf.declarations().keySet();
    }
    return byWildcard.computeIfAbsent(
        leaf,
        unused ->
            names.stream()
                .filter(leaf::matches)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** Adds a global name that neither model mentions, for each namespace that they tell apart. */
  private void addGlobalNames(Set<QName> globalNames, Set<String> namespaces) {
    Set<QName> represented = new HashSet<>();
    for (QName name : globalNames) {
      QName kind =
          namespaces.contains(name.getNamespaceURI())
              ? FreshNames.in(name.getNamespaceURI())
              : FreshNames.IN_OTHER_NAMESPACE;
      if (!names.contains(name) && represented.add(kind)) {
        names.add(name);
      }
    }
  }
}

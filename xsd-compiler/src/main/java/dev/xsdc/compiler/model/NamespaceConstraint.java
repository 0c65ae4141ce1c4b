package dev.xsdc.compiler.model;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.namespace.QName;

/**
 * The names that a wildcard allows (Part 1, 3.10.1). "Any" is the negation of no namespace.
 *
 * @param negated whether {@code namespaces} are the excluded ones
 * @param namespaces "" stands for no namespace
 * @param disallowsDefined {@code ##defined}
 * @param disallowsSiblings {@code ##definedSibling}
 */
public record NamespaceConstraint(
    boolean negated,
    Set<String> namespaces,
    Set<QName> disallowedNames,
    boolean disallowsDefined,
    boolean disallowsSiblings) {
  public static final NamespaceConstraint ANY =
      new NamespaceConstraint(true, Set.of(), Set.of(), false, false);

  public boolean allowsNamespace(String namespace) {
    return namespaces.contains(namespace) != negated;
  }

  /** cvc-wildcard-name; the two keywords depend on the schema and are left to the caller. */
  public boolean allows(QName name) {
    return allowsNamespace(name.getNamespaceURI()) && !disallowedNames.contains(name);
  }

  /** cos-aw-union. */
  public NamespaceConstraint union(NamespaceConstraint other) {
    boolean resultNegated = negated || other.negated;
    return new NamespaceConstraint(
        resultNegated,
        select(
            namespaces,
            other.namespaces,
            namespace ->
                (allowsNamespace(namespace) || other.allowsNamespace(namespace)) != resultNegated),
        select(
            disallowedNames, other.disallowedNames, name -> !allows(name) && !other.allows(name)),
        disallowsDefined && other.disallowsDefined,
        disallowsSiblings && other.disallowsSiblings);
  }

  /** cos-aw-intersect. */
  public NamespaceConstraint intersection(NamespaceConstraint other) {
    boolean resultNegated = negated && other.negated;
    Predicate<String> allowed =
        namespace -> allowsNamespace(namespace) && other.allowsNamespace(namespace);
    return new NamespaceConstraint(
        resultNegated,
        select(namespaces, other.namespaces, namespace -> allowed.test(namespace) != resultNegated),
        select(
            disallowedNames, other.disallowedNames, name -> allowed.test(name.getNamespaceURI())),
        disallowsDefined || other.disallowsDefined,
        disallowsSiblings || other.disallowsSiblings);
  }

  private static <T> Set<T> select(Set<T> first, Set<T> second, Predicate<T> wanted) {
    Set<T> selected = new LinkedHashSet<>(first);
    selected.addAll(second);
    selected.removeIf(wanted.negate());
    return Collections.unmodifiableSet(selected);
  }
}

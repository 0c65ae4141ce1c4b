package dev.xsdc.compiler.model;

import java.util.Set;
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
}

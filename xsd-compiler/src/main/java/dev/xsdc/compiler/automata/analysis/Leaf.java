package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Wildcard;
import java.util.Collections;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element or wildcard particle at one place in a content model. A named group that is used twice
 * gives two leaves for each of its particles.
 */
public final class Leaf {
  private final Location location;
  private final Map<QName, ElementDeclaration> declarations;
  private final @Nullable Wildcard wildcard;
  private final Predicate<QName> matcher;

  Leaf(Location location, Map<QName, ElementDeclaration> declarations) {
    this.location = location;
    this.declarations = declarations;
    this.wildcard = null;
    this.matcher = declarations::containsKey;
  }

  Leaf(Wildcard wildcard, Predicate<QName> matcher) {
    this.location = wildcard.location();
    this.declarations = Map.of();
    this.wildcard = wildcard;
    this.matcher = matcher;
  }

  public Location location() {
    return location;
  }

  /** The particle's own declaration first, then its substitutes; none for a wildcard. */
  public Map<QName, ElementDeclaration> declarations() {
    return declarations;
  }

  public @Nullable Wildcard wildcard() {
    return wildcard;
  }

  public boolean isWildcard() {
    return wildcard != null;
  }

  public boolean matches(QName name) {
    return matcher.test(name);
  }

  /** A name that this leaf matches. */
  QName sampleName() {
    if (wildcard == null) {
      return declarations.keySet().iterator().next();
    }
    NamespaceConstraint constraint = wildcard.constraint();
    return constraint.negated()
        ? FreshNames.IN_OTHER_NAMESPACE
        : FreshNames.in(Collections.min(constraint.namespaces()));
  }
}

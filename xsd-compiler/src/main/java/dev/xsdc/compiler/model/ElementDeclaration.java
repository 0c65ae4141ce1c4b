package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element declaration (Part 1, 3.3).
 *
 * @param alternatives the type table, in order; the last has no test and is the default. Empty if
 *     there is no table.
 */
public record ElementDeclaration(
    QName name,
    Location location,
    boolean global,
    Link<TypeDefinition> typeLink,
    List<TypeAlternative> alternatives,
    @Nullable ValueConstraint valueConstraint,
    boolean nillable,
    boolean isAbstract,
    List<IdentityConstraint> identityConstraints,
    List<ElementDeclaration> substitutionGroupAffiliations,
    Set<Derivation> substitutionGroupExclusions,
    Set<Derivation> disallowedSubstitutions)
    implements Term {
  /** A global declaration that has nothing but a name and a type. */
  public static ElementDeclaration plain(QName name, Location location, TypeDefinition type) {
    return new ElementDeclaration(
        name,
        location,
        true,
        Link.to(type),
        List.of(),
        null,
        false,
        false,
        List.of(),
        List.of(),
        Set.of(),
        Set.of());
  }

  public TypeDefinition type() {
    return typeLink.get();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}

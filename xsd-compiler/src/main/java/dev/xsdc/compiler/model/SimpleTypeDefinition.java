package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A simple type definition (Part 1, 3.16).
 *
 * @param builtin which built-in type this is; null for every type of the user's
 * @param facets only those of this step of derivation, as written; built-in types list none
 * @param assertions only those of this step of derivation
 */
public record SimpleTypeDefinition(
    @Nullable QName name,
    Location location,
    TypeDefinition base,
    Set<Derivation> finals,
    @Nullable Builtin builtin,
    Variety variety,
    List<Facet> facets,
    List<Assertion> assertions)
    implements TypeDefinition {
  @Override
  public Derivation derivationMethod() {
    return Derivation.RESTRICTION;
  }

  /** This type if it is built in, or else its nearest built-in ancestor. */
  public Builtin nearestBuiltin() {
    SimpleTypeDefinition type = this;
    while (type.builtin == null) {
      type = (SimpleTypeDefinition) type.base;
    }
    return type.builtin;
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

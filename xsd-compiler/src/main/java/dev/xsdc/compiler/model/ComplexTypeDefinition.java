package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A complex type definition (Part 1, 3.4). Attributes, content and assertions include what is
 * inherited from the base.
 */
public record ComplexTypeDefinition(
    @Nullable QName name,
    Location location,
    @Nullable TypeDefinition base,
    Derivation derivationMethod,
    Set<Derivation> finals,
    Set<Derivation> prohibitedSubstitutions,
    boolean isAbstract,
    List<AttributeUse> attributeUses,
    @Nullable Wildcard attributeWildcard,
    ContentType contentType,
    List<Assertion> assertions)
    implements TypeDefinition {

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}

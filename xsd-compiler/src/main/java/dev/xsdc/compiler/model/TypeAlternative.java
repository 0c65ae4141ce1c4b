package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** A row of a type table (Part 1, 3.12); the default row has no test. */
public record TypeAlternative(
    @Nullable XPathExpression test, Link<TypeDefinition> typeLink, Location location) {
  public TypeDefinition type() {
    return typeLink.get();
  }
}

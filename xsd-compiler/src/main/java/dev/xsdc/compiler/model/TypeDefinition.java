package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A simple or complex type definition. */
public sealed interface TypeDefinition permits SimpleTypeDefinition, ComplexTypeDefinition {
  /** Null if anonymous. A redefined original keeps its name, but the schema does not list it. */
  @Nullable QName name();

  Location location();

  /** Null for {@code xs:anyType} alone. Chains of bases never form a cycle. */
  @Nullable TypeDefinition base();

  /** Extension or restriction. Simple types, lists and unions too, are restrictions. */
  Derivation derivationMethod();

  Set<Derivation> finals();

  List<Assertion> assertions();

  /**
   * Whether this stands in for a missing type, or lacks a missing group. Nothing is valid by it.
   */
  default boolean isIncomplete() {
    return !assertions().isEmpty()
        && assertions().stream().anyMatch(Assertion::marksMissingComponent);
  }
}

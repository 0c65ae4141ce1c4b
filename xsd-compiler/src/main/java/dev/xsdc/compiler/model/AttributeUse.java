package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** An attribute use (Part 1, 3.5). Prohibited uses are not components. */
public record AttributeUse(
    AttributeDeclaration declaration,
    boolean required,
    @Nullable ValueConstraint valueConstraint,
    boolean inheritable,
    Location location) {
  /** The use's own value constraint, or else its declaration's. */
  public @Nullable ValueConstraint effectiveValueConstraint() {
    return valueConstraint != null ? valueConstraint : declaration.valueConstraint();
  }
}

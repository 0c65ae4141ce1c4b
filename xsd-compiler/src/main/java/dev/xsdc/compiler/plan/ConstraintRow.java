package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.IdentityConstraint;
import java.util.List;

/**
 * An identity constraint.
 *
 * @param referenced the number of a keyref's key, or -1
 */
public record ConstraintRow(
    IdentityConstraint constraint, int referenced, List<Path> selector, List<List<Path>> fields) {

  /** One path of a selector or field, in the terms of the runtime's {@code KeyPath}. */
  public record Path(
      boolean descendants, List<Integer> steps, int attribute, List<String> namespaces) {}
}

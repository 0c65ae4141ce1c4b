package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;

/** An element or attribute wildcard (Part 1, 3.10). */
public record Wildcard(
    NamespaceConstraint constraint, ProcessContents processContents, Location location)
    implements Term {
  /** From the weakest to the strongest. */
  public enum ProcessContents {
    SKIP,
    LAX,
    STRICT
  }
}

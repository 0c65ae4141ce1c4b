package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/**
 * An {@code xs:assert} or an assertion facet.
 *
 * @param message the author's, from {@code xerces:message} or {@code saxon:message}
 * @param marksMissingComponent whether no schema has it: it always fails, and so refuses what needs
 *     a component that is missing (Part 1, 5.3)
 */
public record Assertion(
    XPathExpression test,
    @Nullable String message,
    Location location,
    boolean marksMissingComponent) {
  public Assertion(XPathExpression test, @Nullable String message, Location location) {
    this(test, message, location, false);
  }
}

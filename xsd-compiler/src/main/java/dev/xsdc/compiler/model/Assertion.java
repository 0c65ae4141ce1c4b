package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/**
 * An {@code xs:assert} or an assertion facet.
 *
 * @param message the author's, from {@code xerces:message} or {@code saxon:message}
 */
public record Assertion(XPathExpression test, @Nullable String message, Location location) {}

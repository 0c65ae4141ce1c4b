package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A term with occurrence bounds (Part 1, 3.9). Groups hold no particle whose maximum is 0.
 *
 * @param maxOccurs null for unbounded
 */
public record Particle(
    BigInteger minOccurs, @Nullable BigInteger maxOccurs, Term term, Location location) {

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}

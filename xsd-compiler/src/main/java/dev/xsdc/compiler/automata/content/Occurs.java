package dev.xsdc.compiler.automata.content;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Occurrence bounds as a validator counts them. No document has {@link #UNBOUNDED} elements, so
 * that value stands exactly for any larger one.
 */
public record Occurs(long min, long max) {
  public static final long UNBOUNDED = Long.MAX_VALUE;

  /** A null maximum is unbounded. */
  public static Occurs of(BigInteger min, @Nullable BigInteger max) {
    return new Occurs(saturate(min), max == null ? UNBOUNDED : saturate(max));
  }

  private static long saturate(BigInteger bound) {
    return bound.bitLength() < Long.SIZE ? bound.longValue() : UNBOUNDED;
  }

  /** Whether it is more than {@code ?}, {@code *} or {@code +} can say. */
  boolean needsCounter() {
    return min > 1 || (max > 1 && max != UNBOUNDED);
  }

  @Override
  public String toString() {
    return "{" + min + "," + (max == UNBOUNDED ? "" : max) + "}";
  }
}

package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.model.Particle;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Exact bounds on a count.
 *
 * @param max null for unbounded
 */
public record Range(BigInteger min, @Nullable BigInteger max) {
  public static final Range ZERO = new Range(BigInteger.ZERO, BigInteger.ZERO);
  public static final Range ONE = new Range(BigInteger.ONE, BigInteger.ONE);
  public static final Range OPTIONAL = new Range(BigInteger.ZERO, BigInteger.ONE);

  public static Range of(Particle particle) {
    return new Range(particle.minOccurs(), particle.maxOccurs());
  }

  public static Range exactly(int count) {
    return new Range(BigInteger.valueOf(count), BigInteger.valueOf(count));
  }

  public Range plus(Range other) {
    return new Range(
        min.add(other.min), max == null || other.max == null ? null : max.add(other.max));
  }

  public Range times(Range other) {
    if (equals(ZERO) || other.equals(ZERO)) {
      return ZERO;
    }
    return new Range(
        min.multiply(other.min), max == null || other.max == null ? null : max.multiply(other.max));
  }

  /** The least range that holds both. */
  public Range span(Range other) {
    return new Range(
        min.min(other.min), max == null || other.max == null ? null : max.max(other.max));
  }

  /** Occurrence Range OK (range-ok). */
  public boolean isWithin(Range other) {
    return min.compareTo(other.min) >= 0
        && (other.max == null || (max != null && max.compareTo(other.max) <= 0));
  }

  public boolean allowsZero() {
    return min.signum() == 0;
  }

  boolean isFixed() {
    return min.equals(max);
  }

  boolean isReachedBy(BigInteger count) {
    return min.compareTo(count) <= 0;
  }

  boolean allowsMoreThan(BigInteger count) {
    return max == null || max.compareTo(count) > 0;
  }

  /** Whether every number of further occurrences that suits {@code other} suits {@code count}. */
  boolean leavesAsMuch(BigInteger count, BigInteger other) {
    int order = count.compareTo(other);
    return order == 0 || (max == null ? order > 0 : order < 0 && isReachedBy(count));
  }

  /** How far a count that can still grow may do so and stay short of the next bound. */
  BigInteger roomAbove(BigInteger count) {
    BigInteger bound = max == null || !isReachedBy(count) ? min : max;
    return bound.subtract(count).subtract(BigInteger.ONE);
  }

  /** Whether one total can be made both of {@code times} and of {@code times - 1} such counts. */
  boolean overlapsAt(BigInteger times) {
    return max == null
        || min.multiply(times).compareTo(max.multiply(times.subtract(BigInteger.ONE))) <= 0;
  }

  /** Whether repeating this range as often as {@code outer} says leaves out no total. */
  boolean repeatsWithoutGaps(Range outer) {
    if (outer.isFixed()) {
      return true;
    }
    // The gaps narrow as the repetitions grow, so the first is the widest.
    BigInteger end = times(new Range(outer.min, outer.min)).max;
    return end == null
        || min.multiply(outer.min.add(BigInteger.ONE)).compareTo(end.add(BigInteger.ONE)) <= 0;
  }

  /** Written out, since the one that a record is given is slow until the JVM has warmed up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Range that && min.equals(that.min) && Objects.equals(max, that.max);
  }

  @Override
  public int hashCode() {
    return 31 * min.hashCode() + Objects.hashCode(max);
  }

  @Override
  public String toString() {
    if (max == null) {
      return min + " or more";
    }
    if (equals(ZERO)) {
      return "none";
    }
    return isFixed() ? "exactly " + min : min + " to " + max;
  }
}

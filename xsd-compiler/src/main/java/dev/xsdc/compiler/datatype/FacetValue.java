package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.runtime.spi.datatype.BoundRule;
import java.math.BigDecimal;

/**
 * A facet that has a single value.
 *
 * @param text the value, with its whitespace collapsed
 * @param value a {@code BigDecimal} for a count, the typed value for a bound, or else the keyword
 */
public record FacetValue(
    Facet.Kind kind, String text, Object value, boolean fixed, Location location) {
  private static final BigDecimal LARGEST_COUNT = BigDecimal.valueOf(Integer.MAX_VALUE);

  static FacetValue builtIn(Facet.Kind kind, String text, Object value) {
    return new FacetValue(kind, text, value, false, Location.BUILT_IN);
  }

  /** Whether the built-in base type has this facet, and so checks it. */
  public boolean isBuiltIn() {
    return location.equals(Location.BUILT_IN);
  }

  /** The value of a count, cut to one that no text can reach. */
  public int count() {
    return ((BigDecimal) value).min(LARGEST_COUNT).intValue();
  }

  /** The sign of this value less the other; NaN if they are incomparable or differing keywords. */
  double order(FacetValue other) {
    if (value instanceof String) {
      return value.equals(other.value) ? 0 : Double.NaN;
    }
    // Whatever the version, a bound of NaN repeats a bound of NaN.
    return BoundRule.order(value, other.value, false);
  }

  @Override
  public String toString() {
    return kind.localName() + " " + text;
  }
}

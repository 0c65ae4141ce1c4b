package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.value.Lexical;
import java.math.BigDecimal;

/** The facets minInclusive, minExclusive, maxInclusive and maxExclusive. */
public final class BoundRule extends FacetRule {
  private final boolean lower;
  private final boolean inclusive;
  private final String written;
  private final Object bound;

  private BoundRule(boolean lower, boolean inclusive, Builtin primitive, String written) {
    this.lower = lower;
    this.inclusive = inclusive;
    this.written = written;
    bound = Lexical.valueOf(primitive, written);
  }

  public static FacetRule minInclusive(Builtin primitive, String bound) {
    return new BoundRule(true, true, primitive, bound);
  }

  public static FacetRule minExclusive(Builtin primitive, String bound) {
    return new BoundRule(true, false, primitive, bound);
  }

  public static FacetRule maxInclusive(Builtin primitive, String bound) {
    return new BoundRule(false, true, primitive, bound);
  }

  public static FacetRule maxExclusive(Builtin primitive, String bound) {
    return new BoundRule(false, false, primitive, bound);
  }

  /**
   * The sign of the difference of two values of one ordered primitive type, or NaN if they are
   * incomparable. In XSD 1.0 alone, NaN equals itself.
   */
  public static double order(Object a, Object b, boolean xsd11) {
    if (a instanceof BigDecimal decimal) {
      return decimal.compareTo((BigDecimal) b);
    } else if (a instanceof DateTimeValue moment) {
      return moment.order((DateTimeValue) b);
    } else if (a instanceof DurationValue duration) {
      return duration.order((DurationValue) b);
    }
    double x = ((Number) a).doubleValue();
    double y = ((Number) b).doubleValue();
    return x == y || (!xsd11 && a.equals(b)) ? 0 : Math.signum(x - y);
  }

  private double order(SimpleValue value, ValueContext context) {
    return order(value.items().get(0).value(), bound, context.xsd11());
  }

  @Override
  public boolean allows(SimpleValue value, ValueContext context) {
    double order = order(value, context);
    return order == 0 ? inclusive : lower ? order > 0 : order < 0;
  }

  @Override
  public Fault fault(SimpleValue value, ValueContext context) {
    String relation;
    String hint = "";
    boolean incomparable = Double.isNaN(order(value, context));
    if (bound instanceof DateTimeValue) {
      relation =
          inclusive ? (lower ? "no earlier than" : "no later than") : lower ? "after" : "before";
      hint = incomparable ? "Only one of them has a time zone, so their order is not known" : "";
    } else {
      relation =
          inclusive ? (lower ? "at least" : "at most") : lower ? "greater than" : "less than";
      if (incomparable && bound instanceof DurationValue) {
        hint = "Months differ in length, so their order is not known";
      }
    }
    String facet = (lower ? "min" : "max") + (inclusive ? "Inclusive" : "Exclusive");
    return Fault.of(
            "cvc-" + facet + "-valid",
            "be " + relation + " " + written,
            Fault.is(value.normalized()),
            hint)
        .ofFacet(facet, written);
  }
}

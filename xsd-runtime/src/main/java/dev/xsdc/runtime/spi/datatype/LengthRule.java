package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.BinaryValue;
import dev.xsdc.runtime.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** The facets length, minLength and maxLength. They do not apply to QName and NOTATION. */
public final class LengthRule extends FacetRule {
  private final String facet;
  private final int min;
  private final int max;

  private LengthRule(String facet, int min, int max) {
    this.facet = facet;
    this.min = min;
    this.max = max;
  }

  public static FacetRule exactly(int length) {
    return new LengthRule("length", length, length);
  }

  public static FacetRule min(int length) {
    return new LengthRule("minLength", length, Integer.MAX_VALUE);
  }

  public static FacetRule max(int length) {
    return new LengthRule("maxLength", 0, length);
  }

  /** Whether text has from {@code min} to {@code max} characters. A surrogate pair is one. */
  public static boolean isBetween(char[] text, int start, int end, int min, int max) {
    int length = end - start;
    if (length > max || (length + 1) / 2 < min) {
      length = Character.codePointCount(text, start, length);
    }
    return isBetween(length, min, max);
  }

  public static boolean isBetween(int length, int min, int max) {
    return length >= min && length <= max;
  }

  @Override
  public boolean allows(SimpleValue value, ValueContext context) {
    return isBetween(length(value), min, max);
  }

  private static int length(SimpleValue value) {
    if (value.isList()) {
      return value.items().size();
    }
    return value.items().get(0).value() instanceof BinaryValue binary
        ? binary.bytes().length
        : value.normalized().codePointCount(0, value.normalized().length());
  }

  @Override
  public Fault fault(SimpleValue value, ValueContext context) {

    String unit =
        value.isList()
            ? " item"
            : value.items().get(0).value() instanceof String ? " character" : " byte";
    return fault(length(value), unit, value.normalized());
  }

  /** The fault of a value of this length, if it has one. The greatest bound stands for none. */
  @Nullable Fault check(long length, String unit, String shown) {
    return isBetween((int) Math.min(length, Integer.MAX_VALUE), min, max)
        ? null
        : fault(length, unit, shown);
  }

  private Fault fault(long length, String unit, String shown) {
    int bound = length < min ? min : max;
    String relation = min == max ? "exactly " : length < min ? "at least " : "at most ";
    return Fault.of(
            "cvc-" + facet + "-valid",
            "have " + relation + bound + unit + (bound == 1 ? "" : "s"),
            length == 0 ? "is empty" : "has " + length + ": " + Suggestions.quote(shown),
            "")
        .ofFacet(facet, Integer.toString(bound));
  }
}

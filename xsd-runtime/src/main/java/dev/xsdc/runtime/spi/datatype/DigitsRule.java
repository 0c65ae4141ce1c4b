package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Decimals;

/** The facets totalDigits and fractionDigits. */
public final class DigitsRule extends FacetRule {
  private final boolean total;
  private final int most;

  private DigitsRule(boolean total, int most) {
    this.total = total;
    this.most = most;
  }

  public static FacetRule total(int most) {
    return new DigitsRule(true, most);
  }

  public static FacetRule fraction(int most) {
    return new DigitsRule(false, most);
  }

  @Override
  public boolean allows(SimpleValue value, ValueContext context) {
    char[] text = value.normalized().toCharArray();
    return Decimals.hasAtMostDigits(text, 0, text.length, total ? most : text.length, most);
  }

  @Override
  public Fault fault(SimpleValue value, ValueContext context) {
    String digits = "have at most " + most + (most == 1 ? " digit" : " digits");
    return Fault.of(
            total ? "cvc-totalDigits-valid" : "cvc-fractionDigits-valid",
            total ? digits : most == 0 ? "be a whole number" : digits + " after the decimal point",
            Fault.is(value.normalized()),
            "")
        .ofFacet(total ? "totalDigits" : "fractionDigits", Integer.toString(most));
  }
}

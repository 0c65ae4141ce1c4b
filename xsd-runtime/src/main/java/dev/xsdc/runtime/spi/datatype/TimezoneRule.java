package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.DateTimeValue;

/** The facet explicitTimezone. */
public final class TimezoneRule extends FacetRule {
  private final boolean required;

  private TimezoneRule(boolean required) {
    this.required = required;
  }

  public static FacetRule required() {
    return new TimezoneRule(true);
  }

  public static FacetRule prohibited() {
    return new TimezoneRule(false);
  }

  @Override
  public boolean allows(SimpleValue value, ValueContext context) {
    return ((DateTimeValue) value.items().get(0).value()).hasTimezone() == required;
  }

  @Override
  public Fault fault(SimpleValue value, ValueContext context) {
    return Fault.of(
            "cvc-explicitTimezone-valid",
            required ? "have a time zone such as Z or +01:00" : "have no time zone",
            Fault.is(value.normalized()),
            "")
        .ofFacet("explicitTimezone", required ? "required" : "prohibited");
  }
}

package dev.xsdc.runtime.spi.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A duration. Its two parts never differ in sign. */
public record DurationValue(BigInteger months, BigDecimal seconds) {
  /** The years and months from which durations are measured for their order (Part 2, 3.3.6.1). */
  private static final int[] STARTS = {1696, 9, 1697, 2, 1903, 3, 1903, 7};

  /** XSD's partial order: the sign of the difference, or NaN if it depends on the calendar. */
  public double order(DurationValue other) {
    int order = 0;
    for (int i = 0; i < STARTS.length; i += 2) {
      DateTimeValue start =
          new DateTimeValue(
              BigInteger.valueOf(STARTS[i]), STARTS[i + 1], 1, 0, 0, BigDecimal.ZERO, 0);
      int previous = order;
      order = endFrom(start).compareTo(other.endFrom(start));
      if (i > 0 && order != previous) {
        return Double.NaN;
      }
    }
    // 400 years are as long as 146,097 days from any start, but are not equal to them.
    return order != 0 || months.equals(other.months) ? order : Double.NaN;
  }

  private BigDecimal endFrom(DateTimeValue start) {
    return start.plusMonths(months).localSeconds().add(seconds);
  }

  /** The canonical form of this value, as one of {@code type}. */
  public String format(Builtin type) {
    if (months.signum() == 0 && seconds.signum() == 0) {
      return type == Builtin.YEAR_MONTH_DURATION ? "P0M" : "PT0S";
    }
    StringBuilder text = new StringBuilder(months.signum() + seconds.signum() < 0 ? "-P" : "P");
    append(text, append(text, new BigDecimal(months.abs()), 12, 'Y'), 1, 'M');
    BigDecimal rest = append(text, seconds.abs(), 86_400, 'D');
    if (rest.signum() != 0) {
      rest = append(text, append(text.append('T'), rest, 3600, 'H'), 60, 'M');
      if (rest.signum() != 0) {
        text.append(Decimals.canonical(rest)).append('S');
      }
    }
    return text.toString();
  }

  /** Appends the whole units in {@code amount}, if there are any, and returns the rest. */
  private static BigDecimal append(
      StringBuilder text, BigDecimal amount, int unit, char designator) {
    BigDecimal size = BigDecimal.valueOf(unit);
    BigDecimal units = amount.divide(size, 0, RoundingMode.DOWN);
    if (units.signum() != 0) {
      text.append(units.toPlainString()).append(designator);
    }
    return amount.subtract(units.multiply(size));
  }
}

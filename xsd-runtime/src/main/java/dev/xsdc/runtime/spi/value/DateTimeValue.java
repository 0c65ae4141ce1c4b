package dev.xsdc.runtime.spi.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;

/**
 * A value of a date or time type, in local time. The fields that its type lacks hold those of the
 * starting instant by which XPath compares (Functions and Operators, 10.4). Years have any size,
 * and the year before 1 is 0.
 *
 * @param timezone in minutes east of UTC, or {@link #NO_TIMEZONE}
 */
public record DateTimeValue(
    BigInteger year, int month, int day, int hour, int minute, BigDecimal second, int timezone) {
  public static final int NO_TIMEZONE = Integer.MIN_VALUE;

  private static final int LARGEST_TIMEZONE = 14 * 60;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final BigInteger REFERENCE_YEAR = BigInteger.valueOf(1972);

  /** The calendar repeats after this many years, days and seconds. */
  private static final BigInteger CYCLE_YEARS = BigInteger.valueOf(400);

  private static final BigDecimal CYCLE_SECONDS = BigDecimal.valueOf(146_097L * SECONDS_PER_DAY);

  /** The date and time that is this many seconds after 1970-01-01T00:00:00, in local time. */
  public static DateTimeValue ofLocalSeconds(BigDecimal seconds, int timezone) {
    BigDecimal cycles = seconds.divide(CYCLE_SECONDS, 0, RoundingMode.FLOOR);
    BigDecimal rest = seconds.subtract(cycles.multiply(CYCLE_SECONDS));
    long minutes = rest.longValue() / 60;
    LocalDate date = LocalDate.ofEpochDay(minutes / (24 * 60));
    return new DateTimeValue(
        cycles.toBigInteger().multiply(CYCLE_YEARS).add(BigInteger.valueOf(date.getYear())),
        date.getMonthValue(),
        date.getDayOfMonth(),
        (int) (minutes / 60 % 24),
        (int) (minutes % 60),
        rest.subtract(BigDecimal.valueOf(minutes * 60)),
        timezone);
  }

  public boolean hasTimezone() {
    return timezone != NO_TIMEZONE;
  }

  /** The seconds since 1970-01-01T00:00:00, with no regard to the time zone. */
  public BigDecimal localSeconds() {
    boolean small = year.bitLength() < 20;
    BigInteger nearYear = small ? year : year.mod(CYCLE_YEARS);
    long days = LocalDate.of(nearYear.intValue(), month, 1).toEpochDay() + day - 1;
    BigDecimal seconds =
        second.add(BigDecimal.valueOf(days * SECONDS_PER_DAY + hour * 3600L + minute * 60L));
    return small
        ? seconds
        : seconds.add(
            new BigDecimal(year.subtract(nearYear).divide(CYCLE_YEARS)).multiply(CYCLE_SECONDS));
  }

  /** The seconds since 1970-01-01T00:00:00Z. */
  public BigDecimal instant(int implicitTimezone) {
    return localSeconds()
        .subtract(BigDecimal.valueOf(60L * (hasTimezone() ? timezone : implicitTimezone)));
  }

  /** XSD's partial order: the sign of the difference, or NaN if it depends on a missing zone. */
  public double order(DateTimeValue other) {
    int earliest = instant(LARGEST_TIMEZONE).compareTo(other.instant(-LARGEST_TIMEZONE));
    int latest = instant(-LARGEST_TIMEZONE).compareTo(other.instant(LARGEST_TIMEZONE));
    if (hasTimezone() == other.hasTimezone()) {
      return instant(0).compareTo(other.instant(0));
    }
    return earliest == latest ? earliest : Double.NaN;
  }

  /** The same local time, in another time zone or none. */
  public DateTimeValue withTimezone(int timezone) {
    return new DateTimeValue(year, month, day, hour, minute, second, timezone);
  }

  /** Adds months; a day that the new month lacks becomes its last. */
  public DateTimeValue plusMonths(BigInteger months) {
    BigInteger twelve = BigInteger.valueOf(12);
    BigInteger sum = months.add(BigInteger.valueOf(month - 1L));
    BigInteger monthIndex = sum.mod(twelve);
    BigInteger newYear = year.add(sum.subtract(monthIndex).divide(twelve));
    int newMonth = monthIndex.intValue() + 1;
    int newDay = Math.min(day, DateTimes.daysIn(newMonth, newYear.mod(CYCLE_YEARS).intValue()));
    return new DateTimeValue(newYear, newMonth, newDay, hour, minute, second, timezone);
  }

  /** This value with only the fields that {@code type} has. */
  public DateTimeValue as(Builtin type) {
    Builtin primitive = type.primitive();
    boolean hasTime = DateTimes.hasTime(primitive);
    return new DateTimeValue(
        DateTimes.hasYear(primitive) ? year : REFERENCE_YEAR,
        DateTimes.hasMonth(primitive) ? month : primitive == Builtin.G_YEAR ? 1 : 12,
        DateTimes.hasDay(primitive) ? day : hasTime ? 31 : 1,
        hasTime ? hour : 0,
        hasTime ? minute : 0,
        hasTime ? second : BigDecimal.ZERO,
        timezone);
  }

  /** The canonical form in XSD 1.1 of this value, as one of {@code type}. */
  public String format(Builtin type) {
    Builtin primitive = type.primitive();
    StringBuilder text = new StringBuilder();
    if (DateTimes.hasYear(primitive)) {
      String digits = year.abs().toString();
      text.append(year.signum() < 0 ? "-" : "");
      text.append("0".repeat(Math.max(0, 4 - digits.length()))).append(digits);
    } else if (primitive != Builtin.TIME) {
      text.append(primitive == Builtin.G_DAY ? "--" : "-");
    }
    if (DateTimes.hasMonth(primitive)) {
      append(text, "-", month);
    }
    if (DateTimes.hasDay(primitive)) {
      append(text, "-", day);
    }
    if (DateTimes.hasTime(primitive)) {
      append(text, primitive == Builtin.TIME ? "" : "T", hour);
      append(text, ":", minute);
      text.append(second.intValue() < 10 ? ":0" : ":").append(Decimals.canonical(second));
    }
    if (timezone == 0) {
      text.append('Z');
    } else if (hasTimezone()) {
      append(text, timezone < 0 ? "-" : "+", Math.abs(timezone) / 60);
      append(text, ":", Math.abs(timezone) % 60);
    }
    return text.toString();
  }

  private static void append(StringBuilder text, String separator, int field) {
    text.append(separator).append(field / 10).append(field % 10);
  }
}

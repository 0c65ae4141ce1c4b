package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Functions on dates and times (5.2, 10.5, 10.7, 16). One method serves all three types. */
public final class DateFunctions {
  private static final BigDecimal MINUTE = BigDecimal.valueOf(60);
  private static final BigDecimal LARGEST_OFFSET = BigDecimal.valueOf(14 * 3600);

  private DateFunctions() {}

  public static @Nullable AtomicValue year(@Nullable AtomicValue moment) {
    return moment == null ? null : Atoms.integer(new BigDecimal(value(moment).year()));
  }

  public static @Nullable AtomicValue month(@Nullable AtomicValue moment) {
    return moment == null ? null : Atoms.integer(value(moment).month());
  }

  public static @Nullable AtomicValue day(@Nullable AtomicValue moment) {
    return moment == null ? null : Atoms.integer(value(moment).day());
  }

  public static @Nullable AtomicValue hours(@Nullable AtomicValue moment) {
    return moment == null ? null : Atoms.integer(value(moment).hour());
  }

  public static @Nullable AtomicValue minutes(@Nullable AtomicValue moment) {
    return moment == null ? null : Atoms.integer(value(moment).minute());
  }

  public static @Nullable AtomicValue seconds(@Nullable AtomicValue moment) {
    return moment == null ? null : Atoms.decimal(value(moment).second());
  }

  public static @Nullable AtomicValue timezone(@Nullable AtomicValue moment) {
    return moment == null || !value(moment).hasTimezone()
        ? null
        : Atoms.dayTimeDuration(BigDecimal.valueOf(value(moment).timezone() * 60L));
  }

  public static @Nullable AtomicValue dateTime(
      @Nullable AtomicValue date, @Nullable AtomicValue time) {
    if (date == null || time == null) {
      return null;
    }
    DateTimeValue day = value(date);
    DateTimeValue clock = value(time);
    if (day.hasTimezone() && clock.hasTimezone() && day.timezone() != clock.timezone()) {
      throw new XPathException("FORG0008", "the date and the time are in different timezones");
    }
    return new AtomicValue(
        Builtin.DATE_TIME,
        new DateTimeValue(
            day.year(),
            day.month(),
            day.day(),
            clock.hour(),
            clock.minute(),
            clock.second(),
            day.hasTimezone() ? day.timezone() : clock.timezone()));
  }

  public static @Nullable AtomicValue adjustToTimezone(@Nullable AtomicValue moment) {
    return adjustToTimezone(moment, implicitTimezone());
  }

  public static @Nullable AtomicValue adjustToTimezone(
      @Nullable AtomicValue moment, @Nullable AtomicValue timezone) {
    if (moment == null) {
      return null;
    }
    Builtin type = moment.type().primitive();
    DateTimeValue value = value(moment);
    int offset = timezone == null ? DateTimeValue.NO_TIMEZONE : offsetInMinutes(timezone);
    if (timezone == null || !value.hasTimezone()) {
      return new AtomicValue(type, value.withTimezone(offset));
    }
    BigDecimal local = value.instant(0).add(BigDecimal.valueOf(offset * 60L));
    return new AtomicValue(type, DateTimeValue.ofLocalSeconds(local, offset).as(type));
  }

  public static AtomicValue implicitTimezone() {
    return Atoms.dayTimeDuration(BigDecimal.ZERO);
  }

  public static AtomicValue currentDateTime(Context context) {
    return now(Builtin.DATE_TIME, context);
  }

  public static AtomicValue currentDate(Context context) {
    return now(Builtin.DATE, context);
  }

  public static AtomicValue currentTime(Context context) {
    return now(Builtin.TIME, context);
  }

  private static AtomicValue now(Builtin type, Context context) {
    BigDecimal seconds = BigDecimal.valueOf(context.currentMillis(), 3);
    return new AtomicValue(type, DateTimeValue.ofLocalSeconds(seconds, 0).as(type));
  }

  private static int offsetInMinutes(AtomicValue timezone) {
    BigDecimal seconds = ((DurationValue) timezone.value()).seconds();
    if (seconds.abs().compareTo(LARGEST_OFFSET) > 0 || seconds.remainder(MINUTE).signum() != 0) {
      throw new XPathException("FODT0003", Atoms.describe(timezone) + " is not a timezone");
    }
    return seconds.intValue() / 60;
  }

  private static DateTimeValue value(AtomicValue moment) {
    return (DateTimeValue) moment.value();
  }
}

package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.UnsupportedTemporalTypeException;
import org.jspecify.annotations.Nullable;

/**
 * A value of a date or time type. No one class of {@code java.time} can hold them all (a date may
 * have an offset), so this shows the fields that it has. It prints in the canonical form.
 */
record Moment(DateTimeValue value, Builtin type) implements TemporalAccessor {
  private static final long NANOS_PER_MINUTE = 60_000_000_000L;

  @Override
  public boolean isSupported(@Nullable TemporalField field) {
    return field != null
        && (field instanceof ChronoField known ? has(known) : field.isSupportedBy(this));
  }

  private boolean has(ChronoField known) {
    Builtin primitive = type.primitive();
    boolean date = primitive == Builtin.DATE_TIME || primitive == Builtin.DATE;
    return switch (known) {
      case YEAR -> date || primitive == Builtin.G_YEAR || primitive == Builtin.G_YEAR_MONTH;
      case MONTH_OF_YEAR ->
          primitive != Builtin.TIME && primitive != Builtin.G_YEAR && primitive != Builtin.G_DAY;
      case DAY_OF_MONTH -> date || primitive == Builtin.G_MONTH_DAY || primitive == Builtin.G_DAY;
      case EPOCH_DAY -> date;
      case OFFSET_SECONDS -> value.hasTimezone();
      case INSTANT_SECONDS -> primitive == Builtin.DATE_TIME && value.hasTimezone();
      default ->
          known.isTimeBased() && (primitive == Builtin.DATE_TIME || primitive == Builtin.TIME);
    };
  }

  @Override
  public long getLong(TemporalField field) {
    if (!(field instanceof ChronoField known)) {
      return field.getFrom(this);
    }
    if (!isSupported(known)) {
      throw new UnsupportedTemporalTypeException(this + " has no " + field);
    }
    return switch (known) {
      case YEAR -> value.year().longValueExact();
      case MONTH_OF_YEAR -> value.month();
      case DAY_OF_MONTH -> value.day();
      case EPOCH_DAY ->
          LocalDate.of(value.year().intValueExact(), value.month(), value.day()).toEpochDay();
      case OFFSET_SECONDS -> value.timezone() * 60L;
      case INSTANT_SECONDS -> value.instant(0).setScale(0, RoundingMode.FLOOR).longValueExact();
      default -> {
        long nanos = value.second().movePointRight(9).longValue();
        long minutes = value.hour() * 60L + value.minute();
        yield LocalTime.ofNanoOfDay(minutes * NANOS_PER_MINUTE + nanos).getLong(known);
      }
    };
  }

  @Override
  public String toString() {
    return value.format(type);
  }
}

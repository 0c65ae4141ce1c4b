package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DurationValue;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.ArrayList;
import java.util.List;

/**
 * A duration. Its units are those that are not zero, so {@code Period.from} and {@code
 * Duration.from} take it whenever they can hold it. It prints in the canonical form.
 */
record Span(DurationValue value, Builtin type) implements TemporalAmount {
  private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);

  @Override
  public long get(TemporalUnit unit) {
    BigDecimal[] daysAndSeconds = value.seconds().divideAndRemainder(SECONDS_PER_DAY);
    if (unit == ChronoUnit.MONTHS) {
      return value.months().longValueExact();
    } else if (unit == ChronoUnit.DAYS) {
      return daysAndSeconds[0].longValueExact();
    } else if (unit == ChronoUnit.SECONDS) {
      return daysAndSeconds[1].longValue();
    } else if (unit == ChronoUnit.NANOS) {
      return daysAndSeconds[1].remainder(BigDecimal.ONE).movePointRight(9).longValue();
    }
    throw new UnsupportedTemporalTypeException("a duration has no " + unit);
  }

  @Override
  public List<TemporalUnit> getUnits() {
    List<TemporalUnit> units = new ArrayList<>();
    for (TemporalUnit unit :
        List.of(ChronoUnit.MONTHS, ChronoUnit.DAYS, ChronoUnit.SECONDS, ChronoUnit.NANOS)) {
      if (get(unit) != 0) {
        units.add(unit);
      }
    }
    return units;
  }

  @Override
  public Temporal addTo(Temporal temporal) {
    Temporal sum = temporal;
    for (TemporalUnit unit : getUnits()) {
      sum = sum.plus(get(unit), unit);
    }
    return sum;
  }

  @Override
  public Temporal subtractFrom(Temporal temporal) {
    DurationValue negated = new DurationValue(value.months().negate(), value.seconds().negate());
    return new Span(negated, type).addTo(temporal);
  }

  @Override
  public String toString() {
    return value.format(type);
  }
}

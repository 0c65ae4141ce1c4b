package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on durations, dates and times (Functions and Operators, 10.6 and 10.8). */
final class DateArithmetic {
  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);

  private DateArithmetic() {}

  /** The result, or null if the operator is not defined for these types. */
  static @Nullable AtomicValue apply(Arithmetic operator, AtomicValue a, AtomicValue b) {
    boolean additive = operator == Arithmetic.ADD || operator == Arithmetic.SUBTRACT;
    if (isDuration(a) && a.type() == b.type()) {
      if (additive || operator == Arithmetic.DIVIDE) {
        BigDecimal result = operator.decimals(length(a), length(b));
        return additive ? duration(a.type(), result) : Atoms.decimal(result);
      }
    } else if (isDuration(a) && Atoms.isNumeric(b)) {
      if (operator == Arithmetic.MULTIPLY || operator == Arithmetic.DIVIDE) {
        return scale(operator, a, (Number) b.value());
      }
    } else if (isMoment(a) && isDuration(b)) {
      if (additive) {
        return shift(a, b.type(), operator == Arithmetic.ADD ? length(b) : length(b).negate());
      }
    } else if (isMoment(a) && a.type().primitive() == b.type().primitive()) {
      if (operator == Arithmetic.SUBTRACT) {
        BigDecimal start = ((DateTimeValue) b.value()).instant(0);
        return Atoms.dayTimeDuration(((DateTimeValue) a.value()).instant(0).subtract(start));
      }
    } else if (!isDuration(a) && isDuration(b)) {
      if (operator == Arithmetic.ADD || operator == Arithmetic.MULTIPLY) {
        return apply(operator, b, a);
      }
    } else if (isDuration(a) && isMoment(b) && operator == Arithmetic.ADD) {
      return apply(operator, b, a);
    }
    return null;
  }

  private static AtomicValue scale(Arithmetic operator, AtomicValue duration, Number factor) {
    BigDecimal exact;
    if (factor instanceof BigDecimal decimal) {
      exact = decimal;
    } else if (Double.isNaN(factor.doubleValue())) {
      throw new XPathException("FOCA0005", "cannot scale a duration by NaN");
    } else if (Double.isFinite(factor.doubleValue())) {
      exact = Canonical.shortestDecimal(factor.doubleValue(), false);
    } else if (operator == Arithmetic.DIVIDE) {
      return duration(duration.type(), BigDecimal.ZERO);
    } else {
      throw infinite();
    }
    if (operator == Arithmetic.DIVIDE && exact.signum() == 0) {
      throw infinite();
    }
    return duration(duration.type(), operator.decimals(length(duration), exact));
  }

  private static @Nullable AtomicValue shift(AtomicValue moment, Builtin unit, BigDecimal length) {
    Builtin type = moment.type().primitive();
    DateTimeValue start = (DateTimeValue) moment.value();
    if (unit == Builtin.YEAR_MONTH_DURATION) {
      return type == Builtin.TIME
          ? null
          : new AtomicValue(type, start.plusMonths(length.toBigInteger()));
    }
    BigDecimal end = start.localSeconds().add(length);
    return new AtomicValue(type, DateTimeValue.ofLocalSeconds(end, start.timezone()).as(type));
  }

  /** In months or in seconds. */
  private static BigDecimal length(AtomicValue duration) {
    DurationValue value = (DurationValue) duration.value();
    return value.months().signum() == 0 ? value.seconds() : new BigDecimal(value.months());
  }

  private static AtomicValue duration(Builtin type, BigDecimal length) {
    return type == Builtin.DAY_TIME_DURATION
        ? Atoms.dayTimeDuration(length)
        : Atoms.yearMonthDuration(length.add(HALF).setScale(0, RoundingMode.FLOOR).toBigInteger());
  }

  /** A plain {@code xs:duration} has no arithmetic. */
  private static boolean isDuration(AtomicValue atom) {
    return atom.type() == Builtin.DAY_TIME_DURATION || atom.type() == Builtin.YEAR_MONTH_DURATION;
  }

  private static boolean isMoment(AtomicValue atom) {
    Builtin type = atom.type().primitive();
    return type == Builtin.DATE_TIME || type == Builtin.DATE || type == Builtin.TIME;
  }

  private static XPathException infinite() {
    return new XPathException("FODT0002", "the duration would be infinite");
  }
}

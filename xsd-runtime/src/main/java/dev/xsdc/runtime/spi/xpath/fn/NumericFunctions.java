package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Functions on numbers (6.4), and {@code fn:number}. */
public final class NumericFunctions {
  /** A double holds any integer of this many digits exactly. */
  private static final int EXACT_DIGITS = 15;

  private NumericFunctions() {}

  public static double number(@Nullable AtomicValue atom) {
    Object value = atom == null || atom.type() == Builtin.ANY_URI ? null : atom.value();
    if (value instanceof String text) {
      return number(text);
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  public static double number(String text) {
    long digits = 0;
    int i = 0;
    while (i < text.length() && i < EXACT_DIGITS && Decimals.isDigit(text.charAt(i))) {
      digits = digits * 10 + (text.charAt(i++) - '0');
    }
    if (i > 0 && i == text.length()) {
      return (double) digits;
    }
    return Lexical.parse(Builtin.DOUBLE, text, true) instanceof Double value ? value : Double.NaN;
  }

  public static @Nullable AtomicValue abs(@Nullable AtomicValue number) {
    if (number == null) {
      return null;
    }
    return number.value() instanceof BigDecimal decimal
        ? like(number, decimal.abs())
        : like(number, Math.abs(floating(number)));
  }

  public static @Nullable AtomicValue ceiling(@Nullable AtomicValue number) {
    if (number == null) {
      return null;
    }
    return number.value() instanceof BigDecimal decimal
        ? like(number, decimal.setScale(0, RoundingMode.CEILING))
        : like(number, Math.ceil(floating(number)));
  }

  public static @Nullable AtomicValue floor(@Nullable AtomicValue number) {
    if (number == null) {
      return null;
    }
    return number.value() instanceof BigDecimal decimal
        ? like(number, decimal.setScale(0, RoundingMode.FLOOR))
        : like(number, Math.floor(floating(number)));
  }

  /** Halves go towards positive infinity. */
  public static @Nullable AtomicValue round(@Nullable AtomicValue number) {
    if (number == null) {
      return null;
    } else if (number.value() instanceof BigDecimal decimal) {
      RoundingMode mode = decimal.signum() < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
      return like(number, decimal.setScale(0, mode));
    }
    return like(number, round(floating(number)));
  }

  static double round(double value) {
    double floor = Math.floor(value);
    return value - floor >= 0.5 ? Math.copySign(floor + 1, value) : floor;
  }

  public static @Nullable AtomicValue roundHalfToEven(@Nullable AtomicValue number) {
    return roundHalfToEven(number, 0);
  }

  public static @Nullable AtomicValue roundHalfToEven(@Nullable AtomicValue number, long places) {
    if (number == null) {
      return null;
    } else if (number.value() instanceof BigDecimal decimal) {
      return like(number, roundHalfToEven(decimal, places));
    }
    double value = floating(number);
    if (!Double.isFinite(value)) {
      return number;
    }
    BigDecimal rounded = roundHalfToEven(new BigDecimal(value), places);
    boolean isFloat = number.type() == Builtin.FLOAT;
    return like(
        number, Math.copySign(isFloat ? rounded.floatValue() : rounded.doubleValue(), value));
  }

  private static BigDecimal roundHalfToEven(BigDecimal value, long places) {
    if (places >= value.scale()) {
      return value;
    } else if (places < (long) value.scale() - value.precision()) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded = value.setScale((int) places, RoundingMode.HALF_EVEN);
    return places < 0 ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
  }

  private static double floating(AtomicValue number) {
    return ((Number) number.value()).doubleValue();
  }

  private static AtomicValue like(AtomicValue argument, BigDecimal result) {
    return Atoms.isInteger(argument) ? Atoms.integer(result) : Atoms.decimal(result);
  }

  private static AtomicValue like(AtomicValue argument, double result) {
    return argument.type() == Builtin.FLOAT
        ? Atoms.ofFloat((float) result)
        : Atoms.ofDouble(result);
  }
}

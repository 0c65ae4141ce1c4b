package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.BinaryValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.DurationValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import javax.xml.namespace.QName;

/** The strings that atomic values cast to (Functions and Operators, 17.1.2). */
public final class Canonical {
  /** Any decimal of this many digits survives the trip through a double or a float. */
  private static final int DOUBLE_DIGITS = 15;

  private static final int FLOAT_DIGITS = 6;

  private Canonical() {}

  public static String string(AtomicValue atom) {
    Object value = atom.value();
    if (value instanceof String text) {
      return text;
    } else if (value instanceof BigDecimal number) {
      return number.scale() == 0 ? number.toString() : Decimals.canonical(number);
    } else if (value instanceof Number number) {
      return floating(number.doubleValue(), value instanceof Float);
    } else if (value instanceof DateTimeValue moment) {
      return moment.format(atom.type());
    } else if (value instanceof DurationValue duration) {
      return duration.format(atom.type());
    } else if (value instanceof BinaryValue binary) {
      return atom.type() == Builtin.HEX_BINARY ? binary.hex() : binary.base64();
    } else if (value instanceof QName name) {
      return string(name);
    }
    return value.toString();
  }

  public static String string(QName name) {
    String prefix = name.getPrefix();
    return prefix.isEmpty() ? name.getLocalPart() : prefix + ':' + name.getLocalPart();
  }

  public static String string(double value) {
    return floating(value, false);
  }

  private static String floating(double value, boolean isFloat) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      return "NaN";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "INF" : "-INF";
    } else if (value == 0) {
      return 1 / value > 0 ? "0" : "-0";
    } else if (size < 1e6 && value == Math.rint(value)) {
      return Integer.toString((int) value);
    }
    BigDecimal decimal = shortestDecimal(value, isFloat);
    if (size < 1e6 && size >= (isFloat ? (double) 1e-6f : 1e-6)) {
      return decimal.toPlainString();
    }
    String digits = decimal.unscaledValue().abs().toString();
    String fraction = digits.length() == 1 ? "0" : digits.substring(1);
    int exponent = digits.length() - 1 - decimal.scale();
    return (value < 0 ? "-" : "") + digits.charAt(0) + '.' + fraction + 'E' + exponent;
  }

  /**
   * The decimal of fewest digits that reads back as this finite value. {@link Double#toString} will
   * not do: its digits differ between JDKs.
   */
  static BigDecimal shortestDecimal(double value, boolean isFloat) {
    BigDecimal exact = new BigDecimal(value);
    boolean subnormal = Math.abs(value) < (isFloat ? Float.MIN_NORMAL : Double.MIN_NORMAL);
    for (int digits = subnormal ? 2 : isFloat ? FLOAT_DIGITS : DOUBLE_DIGITS; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if ((isFloat ? (double) rounded.floatValue() : rounded.doubleValue()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}

package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.wording.Suggestions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Casts between the built-in atomic types (Functions and Operators, 17). */
public final class Casts {
  private Casts() {}

  /** {@code cast as}, for a value that may be empty. */
  public static @Nullable AtomicValue cast(@Nullable AtomicValue atom, Builtin target) {
    return atom == null ? null : convert(atom, target);
  }

  public static boolean castable(AtomicValue atom, Builtin target) {
    try {
      return valueAs(atom, target) != null;
    } catch (XPathException impossible) {
      return false;
    }
  }

  /** {@code cast as}. Only a literal casts from a string to a QName, which the compiler does. */
  public static AtomicValue convert(AtomicValue atom, Builtin target) {
    if (atom.type() == target) {
      return atom;
    }
    Object value = valueAs(atom, target);
    if (value == null) {
      throw new XPathException(
          "FORG0001", Atoms.describe(atom) + " is not a valid xs:" + target.localName());
    }
    return new AtomicValue(target, value);
  }

  /** Null if the types allow the cast but the value does not. */
  private static @Nullable Object valueAs(AtomicValue atom, Builtin target) {
    Builtin from = atom.type().primitive();
    Builtin to = target.primitive();
    Object value = atom.value();
    if (target == Builtin.STRING || target == Builtin.UNTYPED_ATOMIC) {
      return Canonical.string(atom);
    } else if (to == Builtin.STRING) {
      return parse(Canonical.string(atom), target);
    } else if (from == Builtin.STRING || from == Builtin.UNTYPED_ATOMIC) {
      if (to != Builtin.QNAME && to != Builtin.NOTATION) {
        return parse((String) value, target);
      }
    } else if (value instanceof Number || value instanceof Boolean) {
      if (to == Builtin.BOOLEAN) {
        return Sequences.effectiveBoolean(atom);
      } else if (to == Builtin.DECIMAL || to == Builtin.DOUBLE || to == Builtin.FLOAT) {
        return number(value instanceof Boolean truth ? asNumber(truth) : (Number) value, target);
      }
    } else if (value instanceof DateTimeValue moment) {
      if (from == to || isProjection(from, to)) {
        return target == Builtin.DATE_TIME_STAMP && !moment.hasTimezone() ? null : moment.as(to);
      }
    } else if (value instanceof DurationValue duration && from == to) {
      return new DurationValue(
          target == Builtin.DAY_TIME_DURATION ? BigInteger.ZERO : duration.months(),
          target == Builtin.YEAR_MONTH_DURATION ? BigDecimal.ZERO : duration.seconds());
    } else if (from == to || (isBinary(from) && isBinary(to))) {
      return value;
    }
    throw XPathException.typeError(
        "cannot cast " + Atoms.describe(atom) + " to xs:" + target.localName());
  }

  private static @Nullable Object parse(String text, Builtin target) {
    Builtin to = target.primitive();
    // Reading a numeral takes quadratic time, and the specification lets us bound its size.
    if (text.length() > Limit.DIGITS.defaultValue()
        && (to == Builtin.DECIMAL || to == Builtin.DURATION || isCalendar(to))
        && Whitespace.collapse(text).length() > Limit.DIGITS.defaultValue()) {
      String code =
          to == Builtin.DECIMAL ? "FOCA0006" : to == Builtin.DURATION ? "FODT0002" : "FODT0001";
      throw new XPathException(
          code, Suggestions.quote(text) + " is too long for an xs:" + target.localName());
    }
    return Lexical.parse(target, text, true);
  }

  private static @Nullable Number number(Number value, Builtin target) {
    if (target == Builtin.DOUBLE) {
      return value.doubleValue();
    } else if (target == Builtin.FLOAT) {
      return value.floatValue();
    }
    BigDecimal decimal = value instanceof BigDecimal exact ? exact : finite(value.doubleValue());
    if (target == Builtin.DECIMAL) {
      return decimal;
    }
    BigDecimal integer = decimal.setScale(0, RoundingMode.DOWN);
    return target == Builtin.INTEGER
        ? integer
        : (Number) Lexical.parse(target, integer.toPlainString(), true);
  }

  private static BigDecimal finite(double value) {
    if (!Double.isFinite(value)) {
      throw new XPathException("FOCA0002", Canonical.string(value) + " is not a decimal number");
    }
    return new BigDecimal(value);
  }

  private static BigDecimal asNumber(boolean truth) {
    return truth ? BigDecimal.ONE : BigDecimal.ZERO;
  }

  private static boolean isProjection(Builtin from, Builtin to) {
    return isCalendar(to)
        && (from == Builtin.DATE_TIME || (from == Builtin.DATE && to != Builtin.TIME));
  }

  private static boolean isCalendar(Builtin primitive) {
    return primitive.compareTo(Builtin.DATE_TIME) >= 0 && primitive.compareTo(Builtin.G_MONTH) <= 0;
  }

  private static boolean isBinary(Builtin primitive) {
    return primitive == Builtin.HEX_BINARY || primitive == Builtin.BASE64_BINARY;
  }
}

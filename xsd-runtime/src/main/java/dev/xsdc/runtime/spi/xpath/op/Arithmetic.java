package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators (XPath, 3.4), and their meaning for numbers. */
public enum Arithmetic {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("div"),
  INTEGER_DIVIDE("idiv"),
  MODULO("mod");

  /** The least number of digits after the point in a quotient of decimals that does not end. */
  private static final int QUOTIENT_SCALE = 18;

  private final String symbol;

  Arithmetic(String symbol) {
    this.symbol = symbol;
  }

  /** The result; empty if an operand is. An untyped operand counts as a double. */
  public @Nullable AtomicValue apply(@Nullable AtomicValue a, @Nullable AtomicValue b) {
    return a == null || b == null ? null : compute(a, b);
  }

  /** The same, for operands that are known to be there. */
  public AtomicValue compute(AtomicValue left, AtomicValue right) {
    AtomicValue a = Atoms.isUntyped(left) ? Casts.convert(left, Builtin.DOUBLE) : left;
    AtomicValue b = Atoms.isUntyped(right) ? Casts.convert(right, Builtin.DOUBLE) : right;
    if (a.value() instanceof BigDecimal x && b.value() instanceof BigDecimal y) {
      boolean integer =
          this == INTEGER_DIVIDE || (this != DIVIDE && Atoms.isInteger(a) && Atoms.isInteger(b));
      return new AtomicValue(integer ? Builtin.INTEGER : Builtin.DECIMAL, decimals(x, y));
    } else if (a.value() instanceof Number x && b.value() instanceof Number y) {
      return x instanceof Double || y instanceof Double
          ? floating(x.doubleValue(), y.doubleValue(), false)
          : floating(x.floatValue(), y.floatValue(), true);
    }
    AtomicValue result = DateArithmetic.apply(this, a, b);
    if (result == null) {
      throw XPathException.typeError(
          "cannot apply " + symbol + " to " + Atoms.describe(a) + " and " + Atoms.describe(b));
    }
    return result;
  }

  /** The unary minus. */
  public static @Nullable AtomicValue negate(@Nullable AtomicValue operand) {
    AtomicValue number = plus(operand);
    if (number == null) {
      return null;
    } else if (number.value() instanceof BigDecimal decimal) {
      return new AtomicValue(number.type(), decimal.negate());
    }
    return number.value() instanceof Float f
        ? Atoms.ofFloat(-f)
        : Atoms.ofDouble(-(Double) number.value());
  }

  /** The unary plus: the same number, as an integer, decimal, float or double. */
  public static @Nullable AtomicValue plus(@Nullable AtomicValue operand) {
    AtomicValue number = Arguments.numeric(operand);
    return number != null && Atoms.isInteger(number)
        ? new AtomicValue(Builtin.INTEGER, number.value())
        : number;
  }

  /** The result for two decimals; exact, except for a quotient that does not end. */
  public BigDecimal decimals(BigDecimal a, BigDecimal b) {
    if (this == ADD) {
      return a.add(b);
    } else if (this == SUBTRACT) {
      return a.subtract(b);
    } else if (this == MULTIPLY) {
      return a.multiply(b);
    } else if (b.signum() == 0) {
      throw divisionByZero();
    } else if (this == DIVIDE) {
      return quotient(a, b);
    }
    BigDecimal whole = a.divide(b, 0, RoundingMode.DOWN);
    return this == INTEGER_DIVIDE ? whole : a.subtract(whole.multiply(b));
  }

  private static BigDecimal quotient(BigDecimal a, BigDecimal b) {
    BigDecimal whole = a.divide(b, 0, RoundingMode.DOWN);
    if (whole.multiply(b).compareTo(a) == 0) {
      return whole;
    }
    // A quotient that ends needs at most one more place for each factor 2 or 5 of the divisor.
    int exactScale = a.scale() - b.scale() + b.unscaledValue().bitLength();
    BigDecimal exact = a.divide(b, exactScale, RoundingMode.DOWN);
    if (exact.multiply(b).compareTo(a) == 0) {
      return exact.stripTrailingZeros();
    }
    int scale = QUOTIENT_SCALE + Math.max(0, a.stripTrailingZeros().scale());
    BigDecimal rounded = a.divide(b, scale, RoundingMode.HALF_EVEN);
    return rounded.signum() != 0 ? rounded : a.divide(b, new MathContext(QUOTIENT_SCALE));
  }

  /** A double holds so many more digits that rounding its result gives the right float too. */
  private AtomicValue floating(double a, double b, boolean isFloat) {
    double result =
        this == ADD
            ? a + b
            : this == SUBTRACT ? a - b : this == MULTIPLY ? a * b : this == MODULO ? a % b : a / b;
    if (this != INTEGER_DIVIDE) {
      return isFloat ? Atoms.ofFloat((float) result) : Atoms.ofDouble(result);
    }
    double quotient = isFloat ? (float) result : result;
    if (b == 0) {
      throw divisionByZero();
    } else if (!Double.isFinite(quotient)) {
      throw new XPathException("FOAR0002", "the result of idiv is not a finite number");
    }
    return Atoms.integer(new BigDecimal(quotient).setScale(0, RoundingMode.DOWN));
  }

  private static XPathException divisionByZero() {
    return new XPathException("FOAR0001", "division by zero");
  }
}

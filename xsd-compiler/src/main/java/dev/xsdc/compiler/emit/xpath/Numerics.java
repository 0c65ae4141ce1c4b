package dev.xsdc.compiler.emit.xpath;

import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.Cardinality;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Operands;
import dev.xsdc.runtime.spi.xpath.op.Arguments;
import dev.xsdc.runtime.spi.xpath.op.Arithmetic;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates arithmetic, with Java's own where the types show that it gives the same result. */
final class Numerics {
  /** More bits than any {@code long} has. */
  private static final int UNBOUNDED = Long.SIZE + 1;

  private final Translator translator;
  private final IdentityHashMap<Expr, Integer> bits = new IdentityHashMap<>();

  Numerics(Translator translator) {
    this.translator = translator;
  }

  static String symbol(Comparison comparison) {
    return switch (comparison) {
      case EQ -> "==";
      case NE -> "!=";
      case LT -> "<";
      case LE -> "<=";
      case GT -> ">";
      case GE -> ">=";
    };
  }

  private static String symbol(Arithmetic operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      case DIVIDE, INTEGER_DIVIDE -> "/";
      case MODULO -> "%";
    };
  }

  /** The value of a {@code Calculate} or a {@code Signed}. */
  Code arithmetic(Expr expr) {
    if (expr instanceof Expr.Signed signed) {
      return Code.Form.ITEM.primary(
          "$T.$L($L)",
          Arithmetic.class,
          signed.negative() ? "negate" : "plus",
          translator.atom(signed.operand()));
    }
    Expr.Calculate sum = (Expr.Calculate) expr;
    if (translator.type(sum).isOne() && fitsLong(sum)) {
      return longResult(sum, new ArrayList<>());
    }
    if (translator.type(sum).isOne() && translator.type(sum).hasAtomsOf(Builtin.DOUBLE)) {
      return Code.Form.DOUBLE.operation(
          "$L$W$L $L", asDouble(sum.left()), symbol(sum.operator()), asDouble(sum.right()));
    }
    return Code.Form.ITEM.primary(
        "$L.apply($L,$W$L)",
        Constants.of(sum.operator()),
        translator.atom(sum.left()),
        translator.atom(sum.right()));
  }

  /** A comparison of two longs or two doubles; null if the types do not allow that. */
  @Nullable Code comparison(Expr.Compare compare) {
    Expr left = compare.left();
    Expr right = compare.right();
    String operator = symbol(compare.operator());
    if (fitsLong(left) && fitsLong(right)) {
      List<Code> conditions = new ArrayList<>();
      Code holds =
          Code.Form.BOOLEAN.operation(
              "$L $L $L", asLong(left, conditions), operator, asLong(right, conditions));
      conditions.add(holds);
      return Code.join(true, conditions);
    }
    return (isOne(left, Builtin.DOUBLE) && isNumber(right))
            || (isNumber(left) && isOne(right, Builtin.DOUBLE))
        ? Code.Form.BOOLEAN.operation("$L $L $L", asDouble(left), operator, asDouble(right))
        : null;
  }

  private boolean isOne(Expr expr, Builtin... types) {
    return translator.type(expr).atomized().isOne() && translator.type(expr).hasAtomsOf(types);
  }

  private boolean isNumber(Expr expr) {
    return isOne(expr, Builtin.DECIMAL, Builtin.FLOAT, Builtin.DOUBLE);
  }

  /** The value as an argument of type {@code xs:double}. */
  Code asDouble(Expr expr) {
    if (expr instanceof Expr.Literal literal && literal.value().value() instanceof Number number) {
      return Constants.ofDouble(number.doubleValue());
    }
    Code value = translator.type(expr).isAtomic() ? translator.value(expr) : translator.atom(expr);
    return switch (value.form()) {
      case DOUBLE -> value;
      case LONG -> Code.Form.DOUBLE.operation("(double) $L", value);
      default -> Code.Form.DOUBLE.primary("$T.toDouble($L)", Arguments.class, value.asItem());
    };
  }

  /** Whether this is at most one integer, and one that a {@code long} holds. */
  boolean fitsLong(Expr expr) {
    return bits(expr) < UNBOUNDED;
  }

  /** How many bits the value needs at most, with its sign. */
  private int bits(Expr expr) {
    Integer known = bits.get(expr);
    if (known == null) {
      known = Math.min(UNBOUNDED, measure(expr));
      bits.put(expr, known);
    }
    return known;
  }

  private int measure(Expr expr) {
    StaticType type = translator.type(expr);
    if (type.atomized().isMany() || !type.hasAtomsOf(Builtin.INTEGER)) {
      return UNBOUNDED;
    }
    if (expr instanceof Expr.Literal literal) {
      return ((BigDecimal) literal.value().value()).toBigInteger().abs().bitLength() + 1;
    }
    if (expr instanceof Expr.Calculate sum) {
      return measure(sum);
    }
    if (expr instanceof Expr.Count
        || expr instanceof Expr.Position
        || expr instanceof Expr.Last
        || (expr instanceof Expr.Call call && call.function().result().form() == Slot.Form.LONG)) {
      return Integer.SIZE + 1;
    }
    // An operand that may be absent is evaluated twice, which only plain paths are fit for.
    if (!type.atomized().isOne()
        && !(type.item().atoms() == Cardinality.ONE && expr.isPlainPath())) {
      return UNBOUNDED;
    }
    if (type.hasAtomsOf(Builtin.INT, Builtin.UNSIGNED_INT)) {
      return Integer.SIZE + 1;
    }
    return type.hasAtomsOf(Builtin.LONG) && (type.isAtomic() || type.isNodes())
        ? Long.SIZE
        : UNBOUNDED;
  }

  private int measure(Expr.Calculate sum) {
    int left = bits(sum.left());
    int right = bits(sum.right());
    if (Math.max(left, right) == UNBOUNDED
        || (translator.isApart(sum) && !translator.type(sum).isOne())) {
      return UNBOUNDED;
    }
    boolean hasSafeDivisor =
        sum.right() instanceof Expr.Literal literal
            && ((BigDecimal) literal.value().value()).signum() > 0;
    return switch (sum.operator()) {
      case ADD, SUBTRACT -> Math.max(left, right) + 1;
      case MULTIPLY -> left + right;
      case INTEGER_DIVIDE -> hasSafeDivisor ? left : UNBOUNDED;
      case MODULO -> hasSafeDivisor ? right : UNBOUNDED;
      case DIVIDE -> UNBOUNDED;
    };
  }

  /**
   * The value of an expression that {@link #fitsLong}.
   *
   * @param guards takes the conditions under which there is a value
   */
  Code asLong(Expr expr, List<Code> guards) {
    if (expr instanceof Expr.Literal literal) {
      long value = ((BigDecimal) literal.value().value()).longValueExact();
      return value < 0
          ? Code.Form.LONG.operation("$LL", value)
          : Code.Form.LONG.primary("$LL", value);
    }
    if (expr instanceof Expr.Calculate sum && !translator.isApart(sum)) {
      return longResult(sum, guards);
    }
    StaticType type = translator.type(expr);
    Code value = type.isAtomic() || type.isNodes() ? translator.value(expr) : translator.atom(expr);
    if (value.form() == Code.Form.LONG) {
      return value;
    }
    if (!type.isOne()) {
      guards.add(Code.Form.BOOLEAN.operation("$L != null", value));
    }
    return type.isNodes()
        ? Code.Form.LONG.primary("$L.longValue()", value.operand())
        : Code.Form.LONG.primary("$T.longValue($L)", Operands.class, value);
  }

  private Code longResult(Expr.Calculate sum, List<Code> guards) {
    return Code.Form.LONG.operation(
        "$L$W$L $L",
        asLong(sum.left(), guards),
        symbol(sum.operator()),
        asLong(sum.right(), guards));
  }
}

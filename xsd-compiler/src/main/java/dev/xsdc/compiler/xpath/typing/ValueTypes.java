package dev.xsdc.compiler.xpath.typing;

import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.op.Arithmetic;
import java.util.List;
import java.util.Objects;

/** The types of expressions that compute new values, from the types of their operands. */
final class ValueTypes {
  /** Each is promoted to those after it (XPath 2.0, B.1). */
  private static final List<Builtin> NUMERIC =
      List.of(Builtin.INTEGER, Builtin.DECIMAL, Builtin.FLOAT, Builtin.DOUBLE);

  private final Typing typing;

  ValueTypes(Typing typing) {
    this.typing = typing;
  }

  StaticType of(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return StaticType.atomic(literal.value().type(), Cardinality.ONE);
    }
    if (expr instanceof Expr.Position || expr instanceof Expr.Last || expr instanceof Expr.Count) {
      return StaticType.INTEGER;
    }
    if (expr instanceof Expr.Range) {
      return StaticType.atomic(Builtin.INTEGER, Cardinality.MANY);
    }
    if (expr instanceof Expr.Data data) {
      return typing.of(data.operand()).atomized();
    }
    if (expr instanceof Expr.Call call) {
      return ofCall(call);
    }
    if (expr instanceof Expr.Failure) {
      return StaticType.atomic(Builtin.ANY_ATOMIC_TYPE, Cardinality.ONE);
    }
    if (expr instanceof Expr.Cast cast) {
      return cast.optional()
          ? unlessEmpty(cast, cast.type())
          : StaticType.atomic(cast.type(), Cardinality.ONE);
    }
    if (expr instanceof Expr.Calculate calculation) {
      return unlessEmpty(expr, result(calculation));
    }
    if (expr instanceof Expr.Signed signed) {
      return unlessEmpty(expr, numeric(signed.operand()));
    }
    if (expr instanceof Expr.CompareNodes) {
      return StaticType.BOOLEAN.with(Cardinality.OPTIONAL);
    }
    return expr instanceof Expr.Compare compare && !compare.general()
        ? unlessEmpty(expr, Builtin.BOOLEAN)
        : StaticType.BOOLEAN;
  }

  /** One value, or none if an operand has none. */
  private StaticType unlessEmpty(Expr expr, Builtin type) {
    boolean present =
        expr.operands().stream().allMatch(operand -> typing.of(operand).atomized().isOne());
    return StaticType.atomic(type, present ? Cardinality.ONE : Cardinality.OPTIONAL);
  }

  private Builtin result(Expr.Calculate calculation) {
    if (calculation.operator() == Arithmetic.INTEGER_DIVIDE) {
      return Builtin.INTEGER;
    }
    int left = NUMERIC.indexOf(numeric(calculation.left()));
    int right = NUMERIC.indexOf(numeric(calculation.right()));
    int least = calculation.operator() == Arithmetic.DIVIDE ? NUMERIC.indexOf(Builtin.DECIMAL) : 0;
    return left < 0 || right < 0
        ? Builtin.ANY_ATOMIC_TYPE
        : NUMERIC.get(Math.max(least, Math.max(left, right)));
  }

  /** The type of an operand as a number; {@code xs:anyAtomicType} if that is not known. */
  private Builtin numeric(Expr operand) {
    StaticType type = typing.of(operand);
    return type.hasAtomsOf(Builtin.UNTYPED_ATOMIC)
        ? Builtin.DOUBLE
        : NUMERIC.stream().filter(type::hasAtomsOf).findFirst().orElse(Builtin.ANY_ATOMIC_TYPE);
  }

  private StaticType ofCall(Expr.Call call) {
    Slot result = call.function().result();
    Cardinality single = result.allowsNone() ? Cardinality.OPTIONAL : Cardinality.ONE;
    Cardinality cardinality = result.allowsMany() ? Cardinality.MANY : single;
    return switch (result.kind()) {
      case ITEM -> StaticType.of(ItemType.ANY, cardinality);
      case NODE -> StaticType.of(ItemType.NODE, cardinality);
      case ATOMIC -> StaticType.atomic(Objects.requireNonNull(result.type()), cardinality);
      case NUMERIC -> unlessEmpty(call, numeric(call.operands().get(0)));
      case SAME -> StaticType.of(typing.of(call.operands().get(0)).item(), cardinality);
    };
  }
}

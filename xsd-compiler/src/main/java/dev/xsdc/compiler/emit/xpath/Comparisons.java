package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Operands;
import dev.xsdc.runtime.spi.xpath.fn.SequenceFunctions;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates comparisons to conditions, which are false if an operand is absent. */
final class Comparisons {
  private final Translator translator;

  Comparisons(Translator translator) {
    this.translator = translator;
  }

  Code of(Expr.Compare compare) {
    Code code = allDistinct(compare);
    code = code != null ? code : translator.numerics.comparison(compare);
    code = code != null ? code : withLiteral(compare, compare.left(), compare.right());
    code = code != null ? code : withLiteral(compare, compare.right(), compare.left());
    if (code != null) {
      return code;
    }
    Expr left = compare.left();
    Expr right = compare.right();
    CodeBlock operator = Constants.of(compare.operator());
    if (isString(left) && isString(right)) {
      return Code.Form.BOOLEAN.primary(
          "$T.holds($L, $L,$W$L)",
          Operands.class,
          operator,
          translator.string(left, false),
          translator.string(right, false));
    }
    if (isBoolean(left) && isBoolean(right)) {
      return Code.Form.BOOLEAN.operation(
          "$T.compare($L,$W$L) $L 0",
          Boolean.class,
          translator.condition(left).block(),
          translator.condition(right).block(),
          Numerics.symbol(compare.operator()));
    }
    return compare.general()
        ? Code.Form.BOOLEAN.primary(
            "$L.general($L,$W$L)", operator, atomized(left), atomized(right))
        : Code.Form.BOOLEAN.primary(
            "$T.holds($L, $L,$W$L)",
            Operands.class,
            operator,
            translator.atom(left),
            translator.atom(right));
  }

  /** {@code count(E) eq count(distinct-values(E))}, with the values of E worked out once. */
  private @Nullable Code allDistinct(Expr.Compare compare) {
    return compare.operator() == Comparison.EQ
            && compare.left() instanceof Expr.Count all
            && compare.right() instanceof Expr.Count distinct
            && all.operand().equals(distinct.operand().distinctValuesOf())
            && translator.type(all.operand()).isAtomic()
        ? Code.Form.BOOLEAN.primary(
            "$T.areDistinct($L)", SequenceFunctions.class, translator.atoms(all.operand()))
        : null;
  }

  /** Equality with a string literal or with one of several; other types raise their error. */
  private @Nullable Code withLiteral(Expr.Compare compare, Expr operand, Expr literal) {
    if (compare.operator() != Comparison.EQ || (compare.general() && isMany(operand))) {
      return null;
    }
    String text = literal.stringLiteral();
    if (text != null) {
      return Code.Form.BOOLEAN.primary(
          "$L.equals($L)", Constants.string(text).operand(), translator.string(operand, false));
    }
    List<AtomicValue> choices = literal instanceof Expr.Sequence list ? list.literals() : null;
    return compare.general() && choices != null && choices.get(0).type() == Builtin.STRING
        ? Code.Form.BOOLEAN.primary(
            "$L.contains($L)",
            translator.constants.stringSet(choices),
            translator.string(operand, false))
        : null;
  }

  private boolean isMany(Expr expr) {
    return translator.type(expr).atomized().isMany();
  }

  private boolean isString(Expr expr) {
    return !isMany(expr)
        && translator.type(expr).hasAtomsOf(Builtin.STRING, Builtin.UNTYPED_ATOMIC);
  }

  private boolean isBoolean(Expr expr) {
    StaticType type = translator.type(expr);
    return type.isAtomic() && type.isOne() && type.hasAtomsOf(Builtin.BOOLEAN);
  }

  private Code atomized(Expr expr) {
    return isMany(expr) ? translator.atoms(expr) : translator.atom(expr);
  }
}

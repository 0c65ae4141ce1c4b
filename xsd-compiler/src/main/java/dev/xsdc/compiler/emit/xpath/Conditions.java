package dev.xsdc.compiler.emit.xpath;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.xpath.Operands;
import dev.xsdc.runtime.spi.xpath.op.Sequences;

/** Translates each kind of expression to its effective boolean value (XPath 2.0, 2.4.3). */
final class Conditions {
  private final Translator translator;

  Conditions(Translator translator) {
    this.translator = translator;
  }

  Code of(Expr expr) {
    if (expr instanceof Expr.Logical logical) {
      return Code.join(
          logical.all(), logical.operands().stream().map(translator::condition).toList());
    }
    if (expr instanceof Expr.Truth truth) {
      return expect(truth.expected(), translator.condition(truth.operand()));
    }
    if (expr instanceof Expr.Exists exists) {
      return expect(exists.expected(), exists(exists.operand()));
    }
    if (expr instanceof Expr.Compare compare) {
      return new Comparisons(translator).of(compare);
    }
    if (expr instanceof Expr.Quantified quantified) {
      return translator.loops.quantify(quantified);
    }
    if (expr instanceof Expr.If choice) {
      return Code.Form.BOOLEAN.operation(
          "$L$W? $L$W: $L",
          translator.condition(choice.condition()),
          translator.condition(choice.then()),
          translator.condition(choice.otherwise()));
    }
    if (expr instanceof Expr.InstanceOf test) {
      return translator.values.typeCheck(
          "matchesAll", test.operand(), test.type(), Code.Form.BOOLEAN);
    }
    if (expr instanceof Expr.Castable test) {
      return Code.Form.BOOLEAN.primary(
          "$T.castable($L, $L, $L)",
          Operands.class,
          translator.atoms(test.operand()),
          Constants.of(test.type()),
          test.optional());
    }
    return translator.type(expr).isNodes() && !translator.isApart(expr)
        ? exists(expr)
        : truthOf(translator.values.of(expr));
  }

  private static Code expect(boolean expected, Code condition) {
    return expected ? condition : condition.negated();
  }

  static Code truthOf(Code value) {
    return switch (value.form()) {
      case BOOLEAN -> value;
      case LONG -> Code.Form.BOOLEAN.operation("$L != 0", value);
      case DOUBLE -> Code.Form.BOOLEAN.operation("$T.abs($L) > 0", Math.class, value.block());
      case STRING -> Code.Form.BOOLEAN.primary("!$L.isEmpty()", value.operand());
      case ITEM, LIST ->
          Code.Form.BOOLEAN.primary("$T.effectiveBoolean($L)", Sequences.class, value);
    };
  }

  /** Looks no further than the first item, and puts nothing into order. */
  private Code exists(Expr whole) {
    Expr expr = translator.loops.unordered(whole);
    if (!translator.isApart(expr)) {
      if (expr instanceof Expr.Step step && step.isNamed()) {
        return Code.Form.BOOLEAN.operation("$L != null", translator.loops.firstNamed(step));
      }
      if (expr instanceof Expr.Union
          && expr.operands().stream().allMatch(operand -> translator.type(operand).isNodes())) {
        return Code.join(false, expr.operands().stream().map(this::exists).toList());
      }
      if (Loops.isLoop(expr) && translator.type(expr).isMany()) {
        return translator.loops.exists(expr);
      }
    }
    Code value = translator.boxed(expr);
    return value.form() == Code.Form.LIST
        ? Code.Form.BOOLEAN.primary("!$L.isEmpty()", value.operand())
        : Code.Form.BOOLEAN.operation("$L != null", value);
  }
}

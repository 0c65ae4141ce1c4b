package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.SequenceType;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.NodeSets;
import dev.xsdc.runtime.spi.xpath.Operands;
import dev.xsdc.runtime.spi.xpath.op.Casts;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates each kind of expression to its value. */
final class Values {
  private final Translator translator;

  Values(Translator translator) {
    this.translator = translator;
  }

  Code of(Expr expr) {
    StaticType type = translator.type(expr);
    Code code = ofPrimary(expr, type);
    code = code != null ? code : ofSelection(expr, type);
    code = code != null ? code : ofAtoms(expr, type);
    return code != null ? code : translator.conditions.of(expr);
  }

  private @Nullable Code ofPrimary(Expr expr, StaticType type) {
    if (expr instanceof Expr.Literal literal) {
      return translator.constants.literal(literal.value());
    }
    if (expr instanceof Expr.Reference reference) {
      Variable variable = reference.variable();
      Methods.Local local = translator.scope().variables().get(variable);
      if (local != null) {
        return Code.Form.ITEM.primary("$L", translator.methods.use(local));
      }
      return variable.source() == Variable.Source.VALUE
          ? Code.Form.LIST.primary("context.value()").as(type)
          : Code.Form.LIST.primary("context.variable($L)", variable.index());
    }
    if (expr instanceof Expr.ContextItem) {
      return translator.contextItem();
    }
    if (expr instanceof Expr.Position) {
      return translator.focusNumber(translator.scope().position());
    }
    if (expr instanceof Expr.Last) {
      return translator.focusNumber(translator.scope().size());
    }
    if (expr instanceof Expr.Root) {
      return Code.Form.ITEM.primary("$T.document($L)", NodeSets.class, translator.contextNode());
    }
    if (expr instanceof Expr.Failure failure) {
      return Code.Form.ITEM.primary(
          "$T.fail($S, $L)", Operands.class, failure.code(), JavaText.string(failure.message()));
    }
    return expr instanceof Expr.Call call ? new Calls(translator).of(call) : null;
  }

  private @Nullable Code ofSelection(Expr expr, StaticType type) {
    Expr same = translator.loops.simplify(expr);
    if (same != expr) {
      return translator.value(same);
    }
    if (expr instanceof Expr.Step step && !type.isMany() && step.isNamed()) {
      return translator.loops.firstNamed(step);
    }
    if (Loops.isLoop(expr)) {
      return type.isMany()
          ? translator.loops.collect(expr, List.of(expr))
          : translator.loops.first(expr);
    }
    if (expr instanceof Expr.Sorted sorted) {
      String method = type.isNodes() ? "sorted" : "pathResult";
      return Code.Form.LIST.primary(
          "$T.$L($L)", NodeSets.class, method, translator.list(sorted.operand()));
    }
    if (expr instanceof Expr.Sequence sequence) {
      List<AtomicValue> literals = sequence.literals();
      if (literals != null) {
        return translator.constants.list(literals);
      }
      return expr.isEmptySequence() ? empty(type) : translator.loops.collect(expr, expr.operands());
    }
    if (expr instanceof Expr.Union) {
      return translator.loops.collect(expr, expr.operands());
    }
    if (expr instanceof Expr.Intersect both) {
      return Code.Form.LIST.primary(
          "$T.$L($L,$W$L)",
          NodeSets.class,
          both.common() ? "intersect" : "except",
          translator.nodes(both.left()),
          translator.nodes(both.right()));
    }
    if (expr instanceof Expr.Treat treat) {
      return typeCheck("treat", treat.operand(), treat.type(), Code.Form.LIST).as(type);
    }
    if (expr instanceof Expr.If choice) {
      // Only a declared type lets Java take branches of different classes for one.
      return type.isAtomic() || type.isNodes()
          ? choose(choice, type)
          : translator.methods.call("choose", type, () -> choose(choice, type));
    }
    return null;
  }

  Code typeCheck(String method, Expr operand, SequenceType type, Code.Form result) {
    return result.primary(
        "$L.$L($L, $L, $L)",
        translator.constants.itemTest(type),
        method,
        translator.list(operand),
        type.min(),
        type.max() > 1 ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : type.max());
  }

  private static Code empty(StaticType type) {
    return type.isMany()
        ? Code.Form.LIST.primary("$T.<$T>of()", List.class, Code.itemClass(type))
        : Code.Form.ITEM.operation("($T) null", Code.itemClass(type));
  }

  private Code choose(Expr.If choice, StaticType type) {
    Code condition = translator.condition(choice.condition());
    Code then = choice.then().isEmptySequence() ? empty(type) : translator.value(choice.then());
    Code otherwise =
        choice.otherwise().isEmptySequence() ? empty(type) : translator.value(choice.otherwise());
    if (then.form() != otherwise.form()) {
      then = then.as(type);
      otherwise = otherwise.as(type);
    }
    return then.form().operation("$L$W? $L$W: $L", condition, then, otherwise);
  }

  private @Nullable Code ofAtoms(Expr expr, StaticType type) {
    if (expr instanceof Expr.Data data) {
      return type.isMany() ? translator.atoms(data.operand()) : translator.atom(data.operand());
    }
    if (expr instanceof Expr.Count count) {
      return translator.loops.count(count.operand());
    }
    if (expr instanceof Expr.Calculate || expr instanceof Expr.Signed) {
      return translator.numerics.arithmetic(expr);
    }
    if (expr instanceof Expr.Cast cast) {
      Code atom = translator.atom(cast.operand());
      return Code.Form.ITEM.primary(
          "$T.cast($L, $L)",
          Casts.class,
          cast.optional() ? atom : Code.Form.ITEM.primary("$T.one($L)", Sequences.class, atom),
          Constants.of(cast.type()));
    }
    if (expr instanceof Expr.Range range) {
      return Code.Form.LIST.primary(
          "$T.range($L,$W$L, context)",
          Sequences.class,
          integer(range.left()),
          integer(range.right()));
    }
    if (expr instanceof Expr.CompareNodes compare) {
      return Code.Form.ITEM.primary(
          "$T.compare($L, $L,$W$L)",
          NodeSets.class,
          Constants.of(compare.operator()),
          translator.node(compare.left()),
          translator.node(compare.right()));
    }
    if (expr instanceof Expr.Compare compare && !type.isOne()) {
      return Code.Form.ITEM.primary(
          "$T.compare($L, $L,$W$L)",
          Operands.class,
          Constants.of(compare.operator()),
          translator.atom(compare.left()),
          translator.atom(compare.right()));
    }
    return null;
  }

  private Code integer(Expr expr) {
    return new Calls(translator).converted(expr, Builtin.INTEGER);
  }
}

package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.xpath.library.Signature;
import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Operands;
import dev.xsdc.runtime.spi.xpath.fn.StringFunctions;
import dev.xsdc.runtime.spi.xpath.op.Arguments;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Collations;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import dev.xsdc.runtime.spi.xpath.regex.Regex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates calls to the library, with the function conversion rules (XPath 2.0, 3.1.5). */
final class Calls {
  private final Translator translator;

  Calls(Translator translator) {
    this.translator = translator;
  }

  Code of(Expr.Call call) {
    Code special = special(call.function().name(), call.operands());
    return special != null ? special : general(call);
  }

  /** The calls that have a quicker method for common arguments. */
  private @Nullable Code special(String name, List<Expr> arguments) {
    if (name.equals("string-join")
        && translator.type(arguments.get(0)).isNodes()
        && translator.type(arguments.get(0)).hasAtomsOf(Builtin.STRING, Builtin.UNTYPED_ATOMIC)) {
      return Code.Form.STRING.primary(
          "$T.stringJoinNodes($L,$W$L, context)",
          StringFunctions.class,
          translator.list(arguments.get(0)),
          string(arguments.get(1)));
    }
    if (name.equals("substring")
        && arguments.size() == 3
        && positiveInt(arguments.get(1)) > 0
        && positiveInt(arguments.get(2)) == 1) {
      return Code.Form.STRING.primary(
          "$T.characterAt($L, $L)",
          StringFunctions.class,
          translator.string(arguments.get(0), true),
          positiveInt(arguments.get(1)));
    }
    return null;
  }

  /** The value of an integer literal that fits an {@code int}; otherwise 0 or less. */
  private static int positiveInt(Expr expr) {
    return expr instanceof Expr.Literal literal
            && literal.value().value() instanceof BigDecimal number
            && Atoms.isInteger(literal.value())
            && number.toBigInteger().bitLength() < Integer.SIZE
        ? number.intValue()
        : 0;
  }

  private Code general(Expr.Call call) {
    Signature function = call.function();
    List<CodeBlock> arguments = new ArrayList<>();
    Expr collation = null;
    for (int i = 0; i < call.operands().size(); i++) {
      Slot slot = function.parameters().get(i);
      if (slot.form() == Slot.Form.COLLATION) {
        collation = call.operands().get(i);
      } else if (slot.form() != Slot.Form.FLAGS) {
        arguments.add(argument(call, call.operands().get(i), slot).block());
      }
    }
    if (function.traits().contains(Signature.Trait.BASE_URI)) {
      arguments.add(Constants.stringOrNull(translator.baseUri()));
    }
    if (function.traits().contains(Signature.Trait.CONTEXT)) {
      arguments.add(CodeBlock.of("context"));
    }
    Code result =
        Code.Form.valueOf(function.result().form().name())
            .primary(
                "$T.$L($L)", function.owner(), function.method(), CodeBlock.join(arguments, ",$W"));
    return collation == null ? result : collated(call, collation, result);
  }

  private Code collated(Expr.Call call, Expr collation, Code result) {
    return Collations.CODEPOINT.equals(collation.stringLiteral())
        ? result
        : result
            .form()
            .primary(
                "$T.<$T>collated($L,$W$L,$W$L)",
                Operands.class,
                result.form().javaType(translator.type(call)).box(),
                string(collation),
                Constants.stringOrNull(translator.baseUri()),
                result);
  }

  private Code argument(Expr.Call call, Expr expr, Slot slot) {
    return switch (slot.form()) {
      case LIST -> list(expr, slot);
      case ITEM -> isNumberOfString(call, expr) ? string(expr) : item(expr, slot);
      case STRING -> slot.allowsNone() ? translator.string(expr, false) : string(expr);
      case STRING_OR_EMPTY -> translator.string(expr, true);
      case DOUBLE -> translator.numerics.asDouble(expr);
      case LONG -> Code.Form.LONG.primary("$T.toLong($L)", Arguments.class, translator.atom(expr));
      case PATTERN -> regex(call, expr);
      case BOOLEAN, FLAGS, COLLATION -> throw new IllegalArgumentException(slot.toString());
    };
  }

  /** {@code number()} has an overload for a string. */
  private boolean isNumberOfString(Expr.Call call, Expr argument) {
    return call.function().name().equals("number") && isOneString(argument);
  }

  private boolean isOneString(Expr expr) {
    return translator.type(expr).atomized().isOne()
        && translator.type(expr).hasAtomsOf(Builtin.STRING);
  }

  private Code string(Expr expr) {
    Code string = translator.string(expr, false);
    return isOneString(expr) ? string : one(string);
  }

  private static Code one(Code optional) {
    return optional.form().primary("$T.one($L)", Sequences.class, optional);
  }

  private Code regex(Expr.Call call, Expr pattern) {
    Expr flags = call.argument(Slot.Form.FLAGS);
    String patternText = pattern.stringLiteral();
    String flagsText = flags == null ? "" : flags.stringLiteral();
    return patternText != null && flagsText != null
        ? Code.Form.ITEM.primary("$L", translator.constants.regex(patternText, flagsText))
        : Code.Form.ITEM.primary(
            "$T.of($L, $L)", Regex.class, string(pattern), flags == null ? "\"\"" : string(flags));
  }

  private Code list(Expr expr, Slot slot) {
    if (slot.type() == null) {
      return slot.kind() == Slot.Kind.NODE ? translator.nodes(expr) : translator.list(expr);
    }
    return translator.type(expr).hasAtomsOf(slot.type())
        ? translator.atoms(expr)
        : Code.Form.LIST.primary(
            "$T.atoms($L, $L)", Arguments.class, translator.atoms(expr), Constants.of(slot.type()));
  }

  private Code item(Expr expr, Slot slot) {
    Code item =
        switch (slot.kind()) {
          case NODE -> translator.node(expr);
          case ITEM, SAME -> translator.boxed(expr).asItem();
          case NUMERIC ->
              Code.Form.ITEM.primary("$T.numeric($L)", Arguments.class, translator.atom(expr));
          case ATOMIC -> converted(expr, Objects.requireNonNull(slot.type()));
        };
    return slot.allowsNone() ? item : one(item);
  }

  /** At most one value, as an argument of an atomic type. */
  Code converted(Expr expr, Builtin expected) {
    return translator.type(expr).hasAtomsOf(expected)
        ? translator.atom(expr)
        : Code.Form.ITEM.primary(
            "$T.atom($L, $L)", Arguments.class, translator.atom(expr), Constants.of(expected));
  }
}

package dev.xsdc.compiler.emit.xpath;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.Objects;
import javax.xml.namespace.QName;

/**
 * Translates the usual type tests, which only look for attributes and their text, without nodes.
 */
final class AttributeTests {
  /** A larger test needs methods of its own. */
  private static final int LARGEST = 600;

  private final Constants constants;

  AttributeTests(Constants constants) {
    this.constants = constants;
  }

  /** Whether a test has such a form. */
  static boolean suffice(Expr test) {
    return test.size() <= LARGEST && isPlain(test);
  }

  private static boolean isPlain(Expr expr) {
    if (expr instanceof Expr.Logical || expr instanceof Expr.Truth) {
      return expr.operands().stream().allMatch(AttributeTests::isPlain);
    }
    if (expr instanceof Expr.Compare compare) {
      return compare.operator() == Comparison.EQ
          && isAttribute(compare.left())
          && compare.right().stringLiteral() != null;
    }
    return isAttribute(expr instanceof Expr.Exists exists ? exists.operand() : expr);
  }

  private static boolean isAttribute(Expr expr) {
    return expr instanceof Expr.Step step && step.axis() == Axis.ATTRIBUTE && step.isNamed();
  }

  /** The condition, for a {@link TypeTest}. */
  Code of(Expr expr) {
    if (expr instanceof Expr.Logical logical) {
      return Code.join(logical.all(), logical.operands().stream().map(this::of).toList());
    }
    if (expr instanceof Expr.Truth truth) {
      return truth.expected() ? of(truth.operand()) : of(truth.operand()).negated();
    }
    if (expr instanceof Expr.Compare compare) {
      Code text = Constants.string(Objects.requireNonNull(compare.right().stringLiteral()));
      return Code.Form.BOOLEAN.primary("$L.equals($L)", text.operand(), value(compare.left()));
    }
    return expr instanceof Expr.Exists exists
        ? Code.Form.BOOLEAN.operation(
            "$L $L null", value(exists.operand()), exists.expected() ? "!=" : "==")
        : Code.Form.BOOLEAN.operation("$L != null", value(expr));
  }

  private Code value(Expr attribute) {
    QName name = Objects.requireNonNull(((Expr.Step) attribute).test().name());
    return Code.Form.STRING.primary("attribute(element, $L)", constants.symbol(name));
  }
}

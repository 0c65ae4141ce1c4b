package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Translates the usual type tests, which only look for attributes and their text, without nodes.
 */
final class AttributeTests {
  private static final int MOST_ATTRIBUTES = 200;

  private final ToIntFunction<QName> symbols;
  private int attributes;

  AttributeTests(ToIntFunction<QName> symbols) {
    this.symbols = symbols;
  }

  /** The condition, for a {@link TypeTest}; null if the test needs more. */
  @Nullable Code of(Expr expr) {
    if (expr instanceof Expr.Logical logical) {
      List<Code> operands =
          logical.operands().stream().map(this::of).filter(Objects::nonNull).toList();
      return operands.size() < logical.operands().size()
          ? null
          : Code.join(logical.all(), operands);
    }
    if (expr instanceof Expr.Truth truth) {
      Code operand = of(truth.operand());
      return operand == null || truth.expected() ? operand : operand.negated();
    }
    if (expr instanceof Expr.Compare compare && compare.operator() == Comparison.EQ) {
      Code attribute = attribute(compare.left());
      String text = compare.right().stringLiteral();
      return attribute == null || text == null
          ? null
          : Code.Form.BOOLEAN.primary("$L.equals($L)", Constants.string(text).operand(), attribute);
    }
    Code attribute = attribute(expr instanceof Expr.Exists exists ? exists.operand() : expr);
    boolean expected = !(expr instanceof Expr.Exists exists) || exists.expected();
    return attribute == null
        ? null
        : Code.Form.BOOLEAN.operation("$L $L null", attribute, expected ? "!=" : "==");
  }

  private @Nullable Code attribute(Expr expr) {
    if (!(expr instanceof Expr.Step step)
        || step.axis() != Axis.ATTRIBUTE
        || !step.isNamed()) {
      return null;
    }
    attributes++;
    CodeBlock name = Constants.symbol(Objects.requireNonNull(step.test().name()), symbols);
    return attributes > MOST_ATTRIBUTES
        ? null
        : Code.Form.STRING.primary("attribute(element, $L)", name);
  }
}

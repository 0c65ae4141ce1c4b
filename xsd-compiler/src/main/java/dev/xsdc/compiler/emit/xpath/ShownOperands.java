package dev.xsdc.compiler.emit.xpath;

import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Parsed;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Chooses the parts of a test whose values a failure shows: those that come from the document. */
final class ShownOperands {
  static final int MOST = 4;
  private static final int LONGEST = 80;
  private static final Set<String> SUMMARIES = Set.of("sum", "avg", "min", "max", "string-length");

  private ShownOperands() {}

  /**
   * The parts by their text, from left to right. An {@code every} stands for its counterexample.
   */
  static Map<String, Expr> of(Parsed test) {
    Map<String, Expr> operands = new LinkedHashMap<>();
    collect(test.root(), test, operands);
    return operands;
  }

  private static void collect(Expr expr, Parsed test, Map<String, Expr> operands) {
    String text = test.textOf(expr);
    if (operands.size() == MOST) {
      return;
    }
    if (isWorthShowing(expr) && text != null && text.length() <= LONGEST) {
      operands.putIfAbsent(
          expr instanceof Expr.ContextItem ? "its text" : Whitespace.collapse(text), expr);
    } else if (expr instanceof Expr.Quantified clause) {
      if (clause.every()) {
        operands.putIfAbsent("$" + clause.variable().name().getLocalPart(), clause);
      }
    } else if (!Loops.isLoop(expr) && !asksAboutContextNode(expr)) {
      expr.operands().forEach(operand -> collect(operand, test, operands));
    }
  }

  /** Such as {@code name(.)}, which the text of the element does not explain. */
  private static boolean asksAboutContextNode(Expr expr) {
    return expr instanceof Expr.Call call
        && call.operands().size() == 1
        && call.operands().get(0) instanceof Expr.ContextItem
        && call.function().parameters().get(0).kind() == Slot.Kind.NODE;
  }

  private static boolean isWorthShowing(Expr expr) {
    return expr instanceof Expr.Step
        || expr instanceof Expr.Sorted
        || expr instanceof Expr.Filter
        || expr instanceof Expr.ContextItem
        || expr instanceof Expr.Reference
        || expr instanceof Expr.Count
        || (expr instanceof Expr.Call call && SUMMARIES.contains(call.function().name()));
  }
}

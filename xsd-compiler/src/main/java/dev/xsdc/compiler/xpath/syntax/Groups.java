package dev.xsdc.compiler.xpath.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns a long chain of one associative operator into a shallow tree that fits Java's methods. */
final class Groups {
  private static final int WIDTH = 32;

  private Groups() {}

  /** One operand stands for itself; {@code operator} gets at least two. */
  static Expr of(List<Expr> operands, Function<List<Expr>, Expr> operator) {
    if (operands.size() <= WIDTH) {
      return operands.size() == 1 ? operands.get(0) : operator.apply(List.copyOf(operands));
    }
    List<Expr> groups = new ArrayList<>();
    for (int start = 0; start < operands.size(); start += WIDTH) {
      groups.add(of(operands.subList(start, Math.min(operands.size(), start + WIDTH)), operator));
    }
    return of(groups, operator);
  }

  /** The comma operator. A list of literals of one type stays whole: it becomes one constant. */
  static Expr sequence(List<Expr> operands) {
    Expr.Sequence whole = new Expr.Sequence(operands);
    return operands.isEmpty() || (operands.size() > 1 && whole.literals() != null)
        ? whole
        : of(operands, Expr.Sequence::new);
  }
}

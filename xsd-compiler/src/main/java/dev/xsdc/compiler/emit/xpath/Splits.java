package dev.xsdc.compiler.emit.xpath;

import dev.xsdc.compiler.xpath.syntax.Expr;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Chooses the subexpressions that get a method of their own, so that javac and HotSpot compile them
 * all.
 */
final class Splits {
  /** A unit of weight takes well under 25 bytes, and HotSpot's limit is 8,000. */
  private static final int METHOD_WEIGHT = 300;

  /** javac recurses over nested calls, on a stack of ordinary size. */
  private static final int METHOD_DEPTH = 32;

  private static final int CALL_WEIGHT = 2;
  private static final int LOOP_WEIGHT = 3;

  private final Set<Expr> apart = Collections.newSetFromMap(new IdentityHashMap<>());

  Splits(Expr root) {
    weigh(root);
    depth(root);
  }

  boolean isApart(Expr expr) {
    return apart.contains(expr);
  }

  /** How deep an expression nests within its method. */
  private int depth(Expr expr) {
    int deepest = 0;
    for (Expr operand : expr.operands()) {
      int depth = depth(operand);
      if (depth >= METHOD_DEPTH) {
        apart.add(operand);
      }
      deepest = Math.max(deepest, isApart(operand) ? 1 : depth);
    }
    return deepest + 1;
  }

  private int weigh(Expr expr) {
    if (expr instanceof Expr.Sequence sequence && sequence.literals() != null) {
      return 1;
    }
    boolean loops =
        Loops.isLoop(expr) || expr instanceof Expr.Sequence || expr instanceof Expr.Union;
    List<Expr> operands = expr.operands();
    int[] weights = new int[operands.size()];
    int total = loops ? LOOP_WEIGHT * Math.max(1, operands.size()) : 1;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = weigh(operands.get(i));
      total += weights[i];
    }
    while (total > METHOD_WEIGHT) {
      int heaviest = 0;
      for (int i = 1; i < weights.length; i++) {
        heaviest = weights[i] > weights[heaviest] ? i : heaviest;
      }
      apart.add(operands.get(heaviest));
      total -= weights[heaviest] - CALL_WEIGHT;
      weights[heaviest] = CALL_WEIGHT;
    }
    return total;
  }
}

package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.ArrayList;
import java.util.List;

/** A part of a predicate that compares the position with a number that all items share. */
public record PositionBound(Comparison comparison, Expr number) {
  private static final int MOST = 4;

  /** The bounds that together are a whole predicate; none if it says anything else. */
  static List<PositionBound> in(Expr predicate, Typing typing) {
    if (typing.isPosition(predicate)) {
      return List.of(new PositionBound(Comparison.EQ, predicate));
    }
    List<Expr> parts =
        predicate instanceof Expr.Logical and && and.all() ? and.operands() : List.of(predicate);
    List<PositionBound> bounds = new ArrayList<>();
    for (Expr part : parts) {
      if (part instanceof Expr.Compare compare && compare.operator() != Comparison.NE) {
        if (compare.left() instanceof Expr.Position && typing.isFixedNumber(compare.right())) {
          bounds.add(new PositionBound(compare.operator(), compare.right()));
        } else if (compare.right() instanceof Expr.Position
            && typing.isFixedNumber(compare.left())) {
          bounds.add(new PositionBound(compare.operator().mirrored(), compare.left()));
        }
      }
    }
    return bounds.size() == parts.size() && bounds.size() <= MOST ? bounds : List.of();
  }
}

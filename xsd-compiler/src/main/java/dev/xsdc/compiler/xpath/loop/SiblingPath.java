package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.xpath.Axis;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path such as {@code $i/preceding-sibling::item[@open]/@id}. From any child of one parent it
 * selects a part of one list, here {@code ../item[@open]/@id}, which a loop need make only once.
 *
 * @param origin at most one node; null for the context item
 * @param predicates each depends on nothing but the sibling
 * @param steps to children and attributes, from the sibling on
 * @param isSorted whether the nodes come in document order, and not in that of the axis
 */
public record SiblingPath(
    @Nullable Expr origin,
    Expr.Step siblings,
    List<Expr> predicates,
    List<Expr.Step> steps,
    boolean isSorted) {
  /** It is translated twice, so nested ones must stay small. */
  private static final int LARGEST = 60;

  /** The parts of an expression; null if it has another form. */
  static @Nullable SiblingPath of(Expr expr, Typing typing, Dependencies dependencies) {
    List<Expr.Step> steps = new ArrayList<>();
    Expr rest = expr;
    while (rest instanceof Expr.Sorted sorted
        && sorted.operand() instanceof Expr.Path path
        && path.right() instanceof Expr.Step step
        && (step.axis() == Axis.CHILD || step.axis() == Axis.ATTRIBUTE)) {
      steps.add(0, step);
      rest = path.left();
    }
    Expr origin = null;
    if (rest instanceof Expr.Sorted sorted
        && sorted.operand() instanceof Expr.Path path
        && typing.of(path.left()).isNodes()
        && !typing.of(path.left()).isMany()) {
      origin = path.left();
      rest = path.right();
    }
    rest = rest instanceof Expr.Sorted sorted ? sorted.operand() : rest;
    List<Expr> predicates = new ArrayList<>();
    while (rest instanceof Expr.Filter filter
        && dependencies.ignoresPosition(filter)
        && dependencies.of(filter.right()).stream().allMatch(source -> source.isBoundBy(filter))) {
      predicates.add(0, filter.right());
      rest = filter.left();
    }
    return rest instanceof Expr.Step step
            && (step.axis() == Axis.PRECEDING_SIBLING || step.axis() == Axis.FOLLOWING_SIBLING)
            && expr.size() <= LARGEST
        ? new SiblingPath(origin, step, predicates, steps, expr instanceof Expr.Sorted)
        : null;
  }
}

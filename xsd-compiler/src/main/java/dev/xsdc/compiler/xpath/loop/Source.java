package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Something that changes from one round of a loop to the next.
 *
 * @param variable null for the focus
 */
public record Source(@Nullable Variable variable, Part part) {
  /** What is used of the variable or the focus. */
  public enum Part {
    ITEM,
    /** Only the parent, which all siblings share. */
    PARENT,
    /** The position or the size. */
    POSITION
  }

  /** Whether a loop gives this to its right operand. */
  boolean isBoundBy(Expr.Binary loop) {
    return variable == (loop instanceof Expr.Clause clause ? clause.variable() : null);
  }
}

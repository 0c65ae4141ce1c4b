package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.library.Signature;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.xpath.Axis;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the loops whose condition looks only at the loop's item and below it. Such a condition can
 * screen each element as soon as it ends: one that a predicate or {@code some} rejects, or that
 * {@code every} accepts, makes no difference to the result and need not be kept.
 */
public final class Screens {
  private static final Set<Axis> DOWNWARD =
      EnumSet.of(Axis.SELF, Axis.CHILD, Axis.ATTRIBUTE, Axis.DESCENDANT, Axis.DESCENDANT_OR_SELF);

  private final Typing typing;
  private final Dependencies dependencies;
  private final List<Expr.Binary> loops = new ArrayList<>();

  private Screens(Expr root, Typing typing) {
    this.typing = typing;
    dependencies = new Dependencies(root, typing);
  }

  /** The filters and quantified expressions that can screen their items. */
  public static List<Expr.Binary> in(Expr root, Typing typing) {
    Screens screens = new Screens(root, typing);
    screens.find(root);
    return screens.loops;
  }

  private void find(Expr expr) {
    boolean isCondition =
        expr instanceof Expr.Quantified
            || (expr instanceof Expr.Filter filter && !typing.of(filter.right()).mayBeNumber());
    if (isCondition && screens((Expr.Binary) expr)) {
      loops.add((Expr.Binary) expr);
    }
    for (Expr operand : expr.operands()) {
      find(operand);
    }
  }

  private boolean screens(Expr.Binary loop) {
    return typing.of(loop.left()).isMany()
        && typing.of(loop.left()).isNodes()
        && dependencies.of(loop.right()).stream()
            .allMatch(source -> source.isBoundBy(loop) && source.part() == Source.Part.ITEM)
        && staysBelow(loop.right());
  }

  private static boolean staysBelow(Expr expr) {
    for (Expr operand : expr.operands()) {
      if (!staysBelow(operand)) {
        return false;
      }
    }
    if (expr instanceof Expr.Step step) {
      return DOWNWARD.contains(step.axis());
    }
    if (expr instanceof Expr.Reference reference) {
      return reference.variable().source() == Variable.Source.CLAUSE;
    }
    return !(expr instanceof Expr.Call call
        && call.function().traits().contains(Signature.Trait.READS_ANCESTORS));
  }
}

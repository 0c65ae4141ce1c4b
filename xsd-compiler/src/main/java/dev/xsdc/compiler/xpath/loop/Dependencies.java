package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.xpath.Axis;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** For each node of one expression: what its value depends on, and whether it has to search. */
final class Dependencies {
  private final Typing typing;
  private final IdentityHashMap<Expr, Set<Source>> sources = new IdentityHashMap<>();
  private final Set<Expr> costly = Collections.newSetFromMap(new IdentityHashMap<>());

  Dependencies(Expr root, Typing typing) {
    this.typing = typing;
    analyze(root);
  }

  Set<Source> of(Expr expr) {
    return Objects.requireNonNull(sources.get(expr));
  }

  boolean isCostly(Expr expr) {
    return costly.contains(expr);
  }

  /** Whether the right operand is evaluated for each item of the left. */
  static boolean isLoop(Expr expr) {
    return expr instanceof Expr.Path || expr instanceof Expr.Filter || expr instanceof Expr.Clause;
  }

  private void analyze(Expr expr) {
    Set<Source> found = new LinkedHashSet<>();
    for (Expr operand : expr.operands()) {
      analyze(operand);
      boolean isBody = isLoop(expr) && operand == ((Expr.Binary) expr).right();
      of(operand).stream()
          .filter(source -> !(isBody && source.isBoundBy((Expr.Binary) expr)))
          .forEach(found::add);
    }
    Source only = onlySource(expr);
    sources.put(expr, only == null ? found : Set.of(only));
    if (searches(expr) || expr.operands().stream().anyMatch(costly::contains)) {
      costly.add(expr);
    }
  }

  private boolean searches(Expr expr) {
    StaticType type = typing.of(expr);
    if (expr instanceof Expr.Step step) {
      boolean isList = step.axis() == Axis.ATTRIBUTE && type.atomized().isMany();
      return step.axis() == Axis.CHILD || type.isMany() || isList;
    }
    return type.isMany()
        && (expr instanceof Expr.Reference
            || expr instanceof Expr.Call
            || expr instanceof Expr.Data);
  }

  /** Whether a predicate judges an item without regard to its position. */
  boolean ignoresPosition(Expr.Filter filter) {
    return !typing.of(filter.right()).mayBeNumber()
        && !of(filter.right()).contains(new Source(null, Source.Part.POSITION));
  }

  private @Nullable Source onlySource(Expr expr) {
    if (expr instanceof Expr.Path path
        && path.right() instanceof Expr.Sorted up
        && isParentStep(up.operand())
        && typing.of(path.left()).isNodes()
        && variableOf(path.left()) != null) {
      return new Source(variableOf(path.left()), Source.Part.PARENT);
    }
    if (variableOf(expr) != null) {
      return new Source(variableOf(expr), Source.Part.ITEM);
    }
    if (expr instanceof Expr.Position || expr instanceof Expr.Last) {
      return new Source(null, Source.Part.POSITION);
    }
    return expr instanceof Expr.Step
            || expr instanceof Expr.ContextItem
            || expr instanceof Expr.Root
        ? new Source(null, isParentStep(expr) ? Source.Part.PARENT : Source.Part.ITEM)
        : null;
  }

  private static boolean isParentStep(Expr expr) {
    return expr instanceof Expr.Step step && step.axis() == Axis.PARENT;
  }

  private static @Nullable Variable variableOf(Expr expr) {
    return expr instanceof Expr.Reference reference
            && reference.variable().source() == Variable.Source.CLAUSE
        ? reference.variable()
        : null;
  }
}

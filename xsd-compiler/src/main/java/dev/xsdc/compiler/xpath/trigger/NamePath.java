package dev.xsdc.compiler.xpath.trigger;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.xpath.Axis;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A path of names from the asserted element: to children, and at the end perhaps an attribute. */
record NamePath(List<Expr.Step> steps) {
  static final NamePath SELF = new NamePath(List.of());

  /** The runtime follows a path by recursion. */
  private static final int LONGEST = 8;

  /** The path on which all nodes of an expression lie, if this is its focus; null if unknown. */
  @Nullable NamePath to(Expr expr) {
    if (expr instanceof Expr.Step step && step.isNamed() && steps.size() < LONGEST) {
      return new NamePath(Stream.concat(steps.stream(), Stream.of(step)).toList());
    }
    if (expr instanceof Expr.Path path) {
      NamePath left = to(path.left());
      return left == null ? null : left.to(path.right());
    }
    if (expr instanceof Expr.Sorted || expr instanceof Expr.Filter) {
      return to(expr.operands().get(0));
    }
    return expr instanceof Expr.ContextItem ? this : null;
  }

  /** The first steps of this path. */
  NamePath cut(int length) {
    return new NamePath(steps.subList(0, length));
  }

  static QName nameOf(Expr.Step step) {
    return Objects.requireNonNull(step.test().name());
  }

  @Override
  public String toString() {
    return steps.stream()
        .map(step -> (step.axis() == Axis.ATTRIBUTE ? "@" : "") + nameOf(step).getLocalPart())
        .collect(Collectors.joining("/"));
  }
}

package dev.xsdc.compiler.xpath.reach;

import dev.xsdc.compiler.xpath.library.Signature;
import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.NodeTest;
import dev.xsdc.compiler.xpath.syntax.SequenceType;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.Reach;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Evaluates expressions over places instead of nodes, and notes what they read on the way. */
public final class ReachAnalysis {
  private final Places places = new Places();
  private final Map<Variable, Set<Place>> variables = new HashMap<>();

  private final IdentityHashMap<Expr, Need> screens = new IdentityHashMap<>();

  private ReachAnalysis(List<Expr.Binary> screens) {
    screens.forEach(loop -> this.screens.put(loop, new Need(true, this.screens.size())));
  }

  /**
   * What these tests together can see of their context element.
   *
   * @param screens loops in the tests that can screen their items; the plan names them by index
   */
  public static ReachPlan of(List<Expr> tests, List<Expr.Binary> screens) {
    ReachAnalysis analysis = new ReachAnalysis(screens);
    tests.forEach(test -> analysis.visit(test, Set.of(analysis.places.root), Need.ALL));
    ReachPlan plan = analysis.places.isTooLarge() ? null : ReachAutomaton.of(analysis.places.root);
    if (plan != null) {
      return plan;
    }
    Places everything = new Places();
    everything.readSubtrees(Places.mark(Set.of(everything.root), Reach.VARIABLE));
    return Objects.requireNonNull(ReachAutomaton.of(everything.root));
  }

  /** The places of the nodes that an expression may give. */
  private Set<Place> visit(Expr expr, Set<Place> focus, Need need) {
    if (expr instanceof Expr.Step step) {
      return places.step(focus, step.axis(), step.test(), need);
    }
    if (expr instanceof Expr.Path path) {
      Set<Place> origins =
          visit(path.left(), focus, path.right().stepsDown() ? Need.WAY : Need.ALL);
      return visit(path.right(), origins, need);
    }
    if (expr instanceof Expr.Sorted sorted) {
      return visit(sorted.operand(), focus, need);
    }
    if (expr instanceof Expr.Filter filter) {
      Set<Place> base = visit(filter.left(), focus, screens.getOrDefault(filter, Need.ALL));
      visit(filter.right(), base, Need.ALL);
      return base;
    }
    if (expr instanceof Expr.Clause clause) {
      variables.put(
          clause.variable(), visit(clause.left(), focus, screens.getOrDefault(clause, Need.ALL)));
      Set<Place> results = visit(clause.right(), focus, Need.ALL);
      return expr instanceof Expr.For ? results : Set.of();
    }
    if (expr instanceof Expr.Reference reference) {
      places.root.flags |=
          reference.variable().source() == Variable.Source.VALUE ? Reach.VARIABLE : 0;
      return variables.getOrDefault(reference.variable(), Set.of());
    }
    if (expr instanceof Expr.ContextItem) {
      return focus;
    }
    return apply(
        expr, expr.operands().stream().map(operand -> visit(operand, focus, Need.ALL)).toList());
  }

  private Set<Place> apply(Expr expr, List<Set<Place>> operands) {
    if (expr instanceof Expr.Call call) {
      return call(call.function(), operands);
    }
    if (expr instanceof Expr.Intersect) {
      return operands.get(0);
    }
    if (expr instanceof Expr.If) {
      return Places.union(operands.get(1), operands.get(2));
    }
    Set<Place> all = new LinkedHashSet<>();
    operands.forEach(all::addAll);
    if (expr instanceof Expr.InstanceOf test) {
      Places.mark(all, readsName(test.type()) ? Reach.NAME : 0);
    } else if (expr instanceof Expr.Treat treat) {
      return Places.mark(all, readsName(treat.type()) ? Reach.NAME : 0);
    } else if (atomizes(expr)) {
      Places.mark(all, Reach.VALUE);
    }
    return expr instanceof Expr.Sequence || expr instanceof Expr.Union ? all : Set.of();
  }

  private static boolean readsName(SequenceType type) {
    return type.node() != null && type.node().readsName();
  }

  private static boolean atomizes(Expr expr) {
    return expr instanceof Expr.Compare
        || expr instanceof Expr.Calculate
        || expr instanceof Expr.Signed
        || expr instanceof Expr.Range
        || expr instanceof Expr.Cast
        || expr instanceof Expr.Castable
        || expr instanceof Expr.Data;
  }

  private Set<Place> call(Signature function, List<Set<Place>> arguments) {
    Set<Place> items = new LinkedHashSet<>();
    for (int i = 0; i < arguments.size(); i++) {
      Slot.Kind kind = function.parameters().get(i).kind();
      if (kind == Slot.Kind.ATOMIC
          || kind == Slot.Kind.NUMERIC
          || function.name().equals("string")) {
        Places.mark(arguments.get(i), Reach.VALUE);
      } else {
        items.addAll(Places.mark(arguments.get(i), kind == Slot.Kind.NODE ? Reach.NAME : 0));
      }
    }
    if (function.traits().contains(Signature.Trait.READS_SUBTREE)) {
      places.readSubtrees(items);
    }
    if (function.traits().contains(Signature.Trait.READS_NAMESPACES)) {
      Places.mark(items, Reach.SCOPE);
    }
    if (function.traits().contains(Signature.Trait.READS_ANCESTORS)) {
      items = places.step(items, Axis.ANCESTOR_OR_SELF, NodeTest.ANY, Need.ALL);
      places.readAttributes(Places.mark(items, Reach.SCOPE));
    }
    Slot.Kind result = function.result().kind();
    return result == Slot.Kind.ATOMIC || result == Slot.Kind.NUMERIC ? Set.of() : items;
  }
}

package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.xsdc.compiler.xpath.loop.SiblingPath;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.NodeTest;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.xpath.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Translates paths, predicates and clauses to nested loops. What consumes the items goes into the
 * innermost loop, so that no list is built only to be counted or searched.
 */
final class Loops {
  private static final int MOST_UNITED_CHILDREN = 16;

  private final Translator translator;

  Loops(Translator translator) {
    this.translator = translator;
  }

  static boolean isLoop(Expr expr) {
    return expr instanceof Expr.Step
        || expr instanceof Expr.Path
        || expr instanceof Expr.Filter
        || expr instanceof Expr.For
        || !unitedChildren(expr).isEmpty();
  }

  /** For {@code a | b}, which one pass over the children gives in order: the tests; else none. */
  static List<NodeTest> unitedChildren(Expr expr) {
    List<NodeTest> tests = new ArrayList<>();
    if (expr instanceof Expr.Sorted sorted && sorted.operand() instanceof Expr.Union union) {
      for (Expr operand : union.operands()) {
        if (!(operand instanceof Expr.Step step && step.axis() == Axis.CHILD && step.isNamed())) {
          return List.of();
        }
        tests.add(step.test());
      }
    }
    return tests.size() <= MOST_UNITED_CHILDREN ? tests : List.of();
  }

  /** The first node of a step that is just a name. */
  Code firstNamed(Expr.Step step) {
    return Code.Form.ITEM.primary(
        step.axis() == Axis.CHILD ? "$L.child($L, context)" : "$L.attribute($L)",
        translator.contextNode(),
        translator.constants.symbol(Objects.requireNonNull(step.test().name())));
  }

  /** An operand that has the same value as the whole; otherwise the whole. */
  Expr simplify(Expr expr) {
    if (expr instanceof Expr.Sorted sorted) {
      StaticType type = translator.type(sorted.operand());
      boolean inOrder = type.isNodes() && type.order() != StaticType.Order.UNKNOWN;
      return inOrder || type.isAtomic() || !type.isMany() ? sorted.operand() : expr;
    }
    if (expr instanceof Expr.Path path
        && path.left() instanceof Expr.ContextItem
        && translator.type(path.left()).isNodes()
        && path.right().stepAxis() != null) {
      return path.right();
    }
    return expr;
  }

  /** The simplest expression with the same value, as far as it goes into the same method. */
  private Expr simplest(Expr expr) {
    Expr simpler = translator.isApart(expr) ? expr : simplify(expr);
    return simpler == expr ? expr : simplest(simpler);
  }

  /** An expression with the same items, in any order and perhaps with repeats. */
  Expr unordered(Expr whole) {
    Expr expr = simplest(whole);
    return expr instanceof Expr.Sorted sorted
            && translator.type(expr).isNodes()
            && !translator.isApart(expr)
        ? simplest(sorted.operand())
        : expr;
  }

  /** An expression with the same items, each as often, but perhaps backwards. */
  Expr inAxisOrder(Expr whole) {
    Expr expr = simplest(whole);
    return expr instanceof Expr.Sorted sorted
            && sorted.operand().stepAxis() != null
            && !translator.isApart(expr)
        ? sorted.operand()
        : expr;
  }

  /** The nodes that a path along siblings selects from any child of a parent. */
  Code allSiblings(SiblingPath path, Methods.Local parent, StaticType type) {
    return select(type, add -> iteration().allSiblings(path, parent, add));
  }

  /** A list of the items of all parts: either the operands of {@code whole}, or it alone. */
  Code collect(Expr whole, List<Expr> parts) {
    return select(
        translator.type(whole),
        add -> {
          for (Expr part : parts) {
            if (part == whole) {
              iteration().loop(part, add);
            } else if (!part.isEmptySequence()) {
              forEach(part, add);
            }
          }
        });
  }

  /** A list of the items to which {@code loops} applies the action that it is given. */
  private Code select(StaticType type, Consumer<Consumer<Methods.Local>> loops) {
    TypeName listType = ParameterizedTypeName.get(ClassName.get(List.class), Code.itemClass(type));
    return translator.methods.call(
        "select",
        type,
        () -> {
          String items = translator.methods.declare("items", listType).name();
          body().addStatement("$T $L = new $T<>()", listType, items, ArrayList.class);
          loops.accept(
              item -> {
                Methods.Local checked =
                    type.isNodes() ? iteration().asNode(item, "XPTY0004") : item;
                body().addStatement("context.collect($L, $L)", items, checked.name());
              });
          return Code.Form.LIST.primary("$L", items);
        });
  }

  /** The first item of a loop, or null. */
  Code first(Expr loop) {
    return translator.methods.call(
        "find",
        translator.type(loop),
        () -> {
          iteration().loop(loop, item -> body().addStatement("return $L", item.name()));
          return Code.Form.ITEM.primary("null");
        });
  }

  Code exists(Expr loop) {
    return translator.methods.call(
        "exists",
        translator.type(loop),
        () -> {
          iteration().loopInAnyOrder(loop, item -> body().addStatement("return true"));
          return Code.Form.BOOLEAN.primary("false");
        });
  }

  Code count(Expr whole) {
    Expr expr = inAxisOrder(whole);
    if (translator.isApart(expr) || !isLoop(expr)) {
      return Code.Form.LONG.operation("(long) $L.size()", translator.list(expr));
    }
    if (expr instanceof Expr.Step step && step.isNamed() && step.axis() == Axis.CHILD) {
      CodeBlock name = translator.constants.symbol(Objects.requireNonNull(step.test().name()));
      return Code.Form.LONG.primary(
          "$L.countChildren($L, context)", translator.contextNode(), name);
    }
    return translator.methods.call(
        "count",
        translator.type(expr),
        () -> {
          String count = translator.methods.declare("count", TypeName.LONG).name();
          body().addStatement("long $L = 0", count);
          forEach(expr, item -> body().addStatement("$L++", count));
          return Code.Form.LONG.primary("$L", count);
        });
  }

  Code quantify(Expr.Quantified clause) {
    return translator.methods.call(
        clause.every() ? "every" : "some",
        translator.type(clause),
        () -> {
          untilDecided(clause, item -> String.valueOf(!clause.every()));
          return Code.Form.BOOLEAN.primary("$L", clause.every());
        });
  }

  /** The first item that does not satisfy an {@code every}, or null. */
  Code counterexample(Expr.Quantified clause) {
    return translator.methods.call(
        "counterexample",
        translator.type(clause.left()),
        () -> {
          untilDecided(clause, Methods.Local::name);
          return Code.Form.ITEM.primary("null");
        });
  }

  /** Writes a loop that returns {@code result} of the first item that decides a clause. */
  private void untilDecided(Expr.Quantified clause, Function<Methods.Local, String> result) {
    Scope outer = translator.scope();
    Consumer<Methods.Local> decide =
        item -> {
          Code satisfied = translator.condition(clause.right());
          body()
              .beginControlFlow(
                  "if ($L)", (clause.every() ? satisfied.negated() : satisfied).block())
              .addStatement("return $L", result.apply(item))
              .endControlFlow();
        };
    forEachOfLeft(
        clause,
        item -> translator.within(outer.with(clause.variable(), item), () -> decide.accept(item)));
  }

  /** The same as {@link #forEach} on the left operand, less items that an index rules out. */
  void forEachOfLeft(Expr.Binary loop, Consumer<Methods.Local> action) {
    Code candidates = translator.lists.candidates(loop);
    if (candidates == null) {
      forEach(loop.left(), action);
    } else {
      iteration().over(candidates, translator.type(loop.left()), action);
    }
  }

  /** Writes statements that run {@code action} on each item, in order. */
  void forEach(Expr whole, Consumer<Methods.Local> action) {
    Expr expr = simplest(whole);
    // A predicate that selects one position has its own method, to leave the loop from there.
    boolean stopsEarly =
        expr instanceof Expr.Filter filter && translator.isPosition(filter.right());
    if (isLoop(expr) && !stopsEarly && !translator.isApart(expr)) {
      iteration().loop(expr, action);
    } else {
      iteration().over(translator.boxed(expr), translator.type(expr), action);
    }
  }

  private Iteration iteration() {
    return new Iteration(translator);
  }

  private CodeBlock.Builder body() {
    return translator.methods.body();
  }
}

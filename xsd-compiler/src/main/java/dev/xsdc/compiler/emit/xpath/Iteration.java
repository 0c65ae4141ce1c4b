package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.xsdc.compiler.xpath.loop.SiblingPath;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.NodeTest;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeSets;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes the statements of one loop. An action always lands inside an {@code if} or a {@code for}.
 */
final class Iteration {
  private static final TypeName NODE = TypeName.get(Node.class);

  private final Translator translator;
  private final Methods methods;
  private final CodeBlock.Builder body;

  Iteration(Translator translator) {
    this.translator = translator;
    methods = translator.methods;
    body = methods.body();
  }

  /** Runs {@code action} on each item of an {@code ITEM} or a {@code LIST}. */
  void over(Code value, StaticType type, Consumer<Methods.Local> action) {
    Methods.Local item = methods.declare(type.isNodes() ? "node" : "item", Code.itemClass(type));
    if (value.form() == Code.Form.LIST) {
      body.beginControlFlow("for ($T $L : $L)", item.type(), item.name(), value.block());
      body.addStatement("context.spend(1)");
    } else {
      body.addStatement("$T $L = $L", item.type(), item.name(), value.block());
      body.beginControlFlow("if ($L != null)", item.name());
    }
    action.accept(item);
    body.endControlFlow();
  }

  /** Runs {@code action} on each item of an expression that {@link Loops#isLoop}. */
  void loop(Expr expr, Consumer<Methods.Local> action) {
    if (expr instanceof Expr.Step step) {
      step(step, action);
    } else if (expr instanceof Expr.Path path) {
      eachFocus(path, false, () -> translator.loops.forEach(path.right(), action));
    } else if (expr instanceof Expr.Filter filter) {
      filter(filter, action);
    } else if (expr instanceof Expr.Sorted) {
      along(Axis.CHILD, Loops.unitedChildren(expr), action);
    } else {
      Expr.For clause = (Expr.For) expr;
      Scope outer = translator.scope();
      Runnable results = () -> translator.loops.forEach(clause.right(), action);
      translator.loops.forEach(
          clause.left(), item -> translator.within(outer.with(clause.variable(), item), results));
    }
  }

  /** The same, for an action to which the order means nothing. */
  void loopInAnyOrder(Expr expr, Consumer<Methods.Local> action) {
    if (expr instanceof Expr.Path path) {
      Expr each = translator.loops.inAxisOrder(path.right());
      eachFocus(path, false, () -> translator.loops.forEach(each, action));
    } else {
      loop(expr, action);
    }
  }

  /** Runs {@code action} on what a path along siblings selects from any child of a parent. */
  void allSiblings(SiblingPath path, Methods.Local parent, Consumer<Methods.Local> action) {
    inFocus(
        parent,
        () ->
            along(
                Axis.CHILD,
                List.of(path.siblings().test()),
                sibling -> inFocus(sibling, () -> ifSelected(path, action))));
  }

  private void ifSelected(SiblingPath path, Consumer<Methods.Local> action) {
    List<Code> conditions = path.predicates().stream().map(translator::condition).toList();
    if (conditions.isEmpty()) {
      follow(path.steps(), action);
    } else {
      when(Code.join(true, conditions).block(), () -> follow(path.steps(), action));
    }
  }

  private void follow(List<Expr.Step> steps, Consumer<Methods.Local> action) {
    if (steps.isEmpty()) {
      action.accept(translator.scope().item());
    } else {
      step(
          steps.get(0),
          node -> inFocus(node, () -> follow(steps.subList(1, steps.size()), action)));
    }
  }

  private void inFocus(Methods.Local item, Runnable statements) {
    translator.within(translator.scope().withFocus(item, null, null), statements);
  }

  private void step(Expr.Step step, Consumer<Methods.Local> action) {
    StaticType type = translator.type(step);
    if (step.isNamed() && !type.isMany()) {
      over(translator.loops.firstNamed(step), type, action);
      return;
    }
    if (!step.isNamed()) {
      along(step.axis(), List.of(step.test()), action);
      return;
    }
    Methods.Local node = methods.declare("node", NODE);
    body.beginControlFlow(
        "for ($1T $2L = $3L;$W$2L != null;$W$2L = $2L.nextNamesake(context))",
        NODE,
        node.name(),
        translator.loops.firstNamed(step).block());
    action.accept(node);
    body.endControlFlow();
  }

  /** Runs {@code action} on each node of an axis that passes any of some tests. */
  private void along(Axis axis, List<NodeTest> tests, Consumer<Methods.Local> action) {
    Methods.Local node = methods.declare("node", NODE);
    body.beginControlFlow(
        "for ($1T $2L = $3L.first($4L, context);$W$2L != null;$W$2L = $3L.next($4L, $2L, context))",
        NODE,
        node.name(),
        Constants.of(axis),
        translator.contextNode().block());
    if (tests.contains(NodeTest.ANY)) {
      action.accept(node);
    } else {
      CodeBlock passes =
          tests.stream()
              .map(test -> translator.constants.passes(node.name(), test))
              .collect(CodeBlock.joining("$W|| "));
      when(passes, () -> action.accept(node));
    }
    body.endControlFlow();
  }

  private void when(CodeBlock condition, Runnable statements) {
    body.beginControlFlow("if ($L)", condition);
    statements.run();
    body.endControlFlow();
  }

  private void filter(Expr.Filter filter, Consumer<Methods.Local> action) {
    boolean byPosition = translator.type(filter.right()).mayBeNumber();
    eachFocus(
        filter,
        byPosition,
        () -> {
          Methods.Local item = translator.scope().item();
          Code selected =
              byPosition ? selects(filter.right()) : translator.condition(filter.right());
          when(selected.block(), () -> action.accept(item));
        });
  }

  private Code selects(Expr predicate) {
    Code position = translator.focusNumber(translator.scope().position());
    if (!translator.numerics.fitsLong(predicate)) {
      return Code.Form.BOOLEAN.primary(
          "$T.selects($L, $L)", Sequences.class, translator.boxed(predicate), position);
    }
    List<Code> conditions = new ArrayList<>();
    Code number = translator.numerics.asLong(predicate, conditions);
    conditions.add(Code.Form.BOOLEAN.operation("$L == $L", position, number));
    return Code.join(true, conditions);
  }

  /** Runs {@code statements} with each item of the left operand as the focus of the right. */
  private void eachFocus(Expr.Binary expr, boolean needsPosition, Runnable statements) {
    Scope outer = translator.scope();
    Methods.Local position =
        needsPosition || expr.right().reads(Expr.Position.class)
            ? methods.declare("position", TypeName.LONG)
            : null;
    Methods.Local size =
        expr.right().reads(Expr.Last.class) ? methods.declare("size", TypeName.LONG) : null;
    if (position != null) {
      body.addStatement("long $L = 0", position.name());
    }
    Consumer<Methods.Local> focus =
        item -> {
          if (position != null) {
            body.addStatement("$L++", position.name());
          }
          Methods.Local checked = expr instanceof Expr.Path ? asNode(item, "XPTY0019") : item;
          translator.within(outer.withFocus(checked, position, size), statements);
        };
    if (size == null) {
      translator.loops.forEachOfLeft(expr, focus);
      return;
    }
    StaticType type = translator.type(expr.left());
    Methods.Local items = methods.declare("items", Code.Form.LIST.javaType(type));
    body.addStatement(
        "$T $L = $L", items.type(), items.name(), translator.list(expr.left()).block());
    body.addStatement("long $L = $L.size()", size.name(), items.name());
    over(Code.Form.LIST.primary("$L", items.name()), type, focus);
  }

  /** The item in a variable of type {@code Node}; the error {@code code} if it is none. */
  Methods.Local asNode(Methods.Local item, String code) {
    if (item.type().equals(NODE)) {
      return item;
    }
    Methods.Local node = methods.declare("node", NODE);
    body.addStatement(
        "$T $L = $T.node($L, $S)", NODE, node.name(), NodeSets.class, item.name(), code);
    return node;
  }
}

package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.xsdc.compiler.xpath.loop.KeyTest;
import dev.xsdc.compiler.xpath.loop.LoopPlan;
import dev.xsdc.compiler.xpath.loop.PositionBound;
import dev.xsdc.compiler.xpath.loop.SiblingPath;
import dev.xsdc.compiler.xpath.loop.Source;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.Memo;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.Siblings;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import dev.xsdc.runtime.spi.xpath.op.Lookup;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import dev.xsdc.runtime.spi.xpath.op.Slice;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Translates what a {@link LoopPlan} takes from lists, in place of a search in each round. */
final class Lists {
  private static final TypeName NODE = TypeName.get(Node.class);

  private final Translator translator;
  private final Methods methods;
  private final LoopPlan plan;
  private int memos;
  private int keys;

  Lists(Translator translator, LoopPlan plan) {
    this.translator = translator;
    this.methods = translator.methods;
    this.plan = plan;
  }

  /** The value of an expression that {@link LoopPlan#isListed}. */
  Code value(Expr expr) {
    return plan.isInvariant(expr)
        ? remembered(expr, translator.type(expr), () -> compute(expr).asList())
        : compute(expr);
  }

  /** The atomized value of an invariant. */
  Code atoms(Expr expr) {
    return remembered(
        expr,
        translator.type(expr).atomized(),
        () -> Code.Form.LIST.primary("$T.atomize($L)", Sequences.class, compute(expr).boxed()));
  }

  private Code compute(Expr expr) {
    SiblingPath path = plan.siblingPath(expr);
    if (path != null) {
      return methods.call("siblings", translator.type(expr), () -> siblings(expr, path));
    }
    return plan.bounds(expr).isEmpty()
        ? translator.values.of(expr)
        : methods.call("slice", translator.type(expr), () -> slice((Expr.Filter) expr));
  }

  private Code remembered(Expr invariant, StaticType type, Supplier<Code> list) {
    return methods.call(
        "invariant",
        type,
        () -> {
          String memo = declareMemo(itemOf(plan.sourceOf(invariant)));
          body().beginControlFlow("if ($L.isEmpty())", memo);
          body().addStatement("$L.set($L)", memo, list.get().block());
          body().endControlFlow();
          return Code.Form.LIST.primary("$L.<$T>get()", memo, Code.itemClass(type)).as(type);
        });
  }

  private String declareMemo(CodeBlock source) {
    String memo = methods.declare("memo", TypeName.get(Memo.class)).name();
    String slot = translator.constants.number("MEMO", memos++);
    body().addStatement("$T $L = context.memo($L, $L)", Memo.class, memo, slot, source);
    return memo;
  }

  private CodeBlock itemOf(@Nullable Source source) {
    if (source == null) {
      return CodeBlock.of("null");
    }
    Scope scope = translator.scope();
    Methods.Local local =
        source.variable() == null
            ? scope.item()
            : Objects.requireNonNull(scope.variables().get(source.variable()));
    CodeBlock item = CodeBlock.of("$L", methods.use(local));
    return source.part() == Source.Part.ITEM
        ? item
        : CodeBlock.of(
            "$L.parent()", source.variable() == null ? translator.contextNode().block() : item);
  }

  private Methods.Local declare(String role, TypeName type, Code value) {
    Methods.Local local = methods.declare(role, type);
    body().addStatement("$T $L = $L", type, local.name(), value.block());
    return local;
  }

  private Methods.Local declareItems(Expr expr) {
    return declare("items", Code.Form.LIST.javaType(translator.type(expr)), translator.list(expr));
  }

  private void returnIf(CodeBlock condition, Code result) {
    body().beginControlFlow("if ($L)", condition);
    body().addStatement("return $L", result.block()).endControlFlow();
  }

  private Code slice(Expr.Filter filter) {
    StaticType type = translator.type(filter);
    Code items = Code.Form.LIST.primary("$L", declareItems(filter.left()).name());
    // Without items the predicate is not evaluated, and raises no error.
    returnIf(
        CodeBlock.of("$L.isEmpty()", items.block()),
        type.isMany() ? items : Code.Form.ITEM.primary("null"));
    Methods.Local size =
        filter.right().reads(Expr.Last.class)
            ? declare("size", TypeName.LONG, Code.Form.LONG.primary("$L.size()", items))
            : null;
    CodeBlock.Builder slice = CodeBlock.builder().add("new $T<>($L)", Slice.class, items.block());
    translator.within(
        translator.scope().withSize(size),
        () -> {
          for (PositionBound bound : plan.bounds(filter)) {
            slice.add(
                "$Z.where($L, $L)",
                Constants.of(bound.comparison()),
                translator.atom(bound.number()).block());
          }
        });
    return Code.Form.LIST.primary("$L.items()", slice.build()).as(type);
  }

  private Code siblings(Expr whole, SiblingPath path) {
    Code from = path.origin() == null ? translator.contextNode() : translator.node(path.origin());
    String origin = declare("origin", NODE, from).name();
    Methods.Local parent =
        declare("parent", NODE, Code.Form.ITEM.primary("$T.parentOf($L)", Siblings.class, origin));
    returnIf(
        CodeBlock.of("$L == null", parent.name()), Code.Form.LIST.primary("$T.of()", List.class));
    String memo = declareMemo(CodeBlock.of("$L", parent.name()));
    boolean mayFail = !path.predicates().isEmpty();
    body().beginControlFlow("if ($L.isEmpty())", memo);
    Code all = translator.loops.allSiblings(path, parent, translator.type(whole));
    if (mayFail) {
      body().beginControlFlow("try").addStatement("$L.setSiblings($L)", memo, all.block());
      body().nextControlFlow("catch ($T error)", XPathException.class);
      body().add("// The error counts only where the axis leads to its cause.\n");
      body().addStatement("$L.set($T.of())", memo, List.class).endControlFlow();
    } else {
      body().addStatement("$L.setSiblings($L)", memo, all.block());
    }
    body().endControlFlow();
    if (mayFail) {
      returnIf(CodeBlock.of("$L.siblings() == null", memo), translator.values.of(whole));
    }
    boolean isBefore = path.siblings().axis() == Axis.PRECEDING_SIBLING;
    String side = !isBefore ? "after" : path.isSorted() ? "before" : "nearestBefore";
    return Code.Form.LIST.primary("$L.siblings().$L($L)", memo, side, origin);
  }

  /** The items of the left operand that a loop may need; null unless it can look them up. */
  @Nullable Code candidates(Expr.Binary loop) {
    List<KeyTest> tests = plan.keyTests(loop);
    if (tests.isEmpty()) {
      return null;
    }
    StaticType type = translator.type(loop.left());
    return methods.call(
        "candidates",
        type,
        () -> {
          Methods.Local items = declareItems(loop.left());
          return tests.stream()
              .map(test -> methods.call("lookUp", type, () -> lookUp(loop, test, items)))
              .reduce(
                  (a, b) ->
                      Code.Form.LIST.primary(
                          "$T.<$T>fewer($L,$W$L)", Lookup.class, items.type(), a, b))
              .orElseThrow();
        });
  }

  private Code lookUp(Expr.Binary loop, KeyTest test, Methods.Local items) {
    StaticType type = translator.type(loop.left());
    TypeName lookupType = Code.holding(Lookup.class, type);
    String key = translator.constants.number("KEY", keys++);
    Code created =
        Code.Form.ITEM.primary("new $T<>($L, $L)", Lookup.class, methods.use(items), key);
    String lookup = declare("lookup", lookupType, created).name();
    Scope outer = translator.scope();
    body().beginControlFlow("try");
    new Iteration(translator)
        .over(
            Code.Form.LIST.primary("$L.unfiled()", lookup),
            type,
            item ->
                translator.within(
                    loop instanceof Expr.Clause clause
                        ? outer.with(clause.variable(), item)
                        : outer.withFocus(item, null, null),
                    () ->
                        body()
                            .addStatement(
                                "$L.file($L)", lookup, translator.atoms(test.key()).block())));
    body()
        .addStatement(
            "return $L.$L($L,$W/* general= */ $L)",
            lookup,
            test.comparison().operator() == Comparison.EQ ? "mayEqual" : "mayNotDiffer",
            translator.atoms(test.sought()).block(),
            test.comparison().general());
    body().nextControlFlow("catch ($T error)", XPathException.class);
    body().add("// The loop raises it again if it comes to the cause.\n").endControlFlow();
    return Code.Form.LIST.primary("$L", items.name());
  }

  private CodeBlock.Builder body() {
    return methods.body();
  }
}

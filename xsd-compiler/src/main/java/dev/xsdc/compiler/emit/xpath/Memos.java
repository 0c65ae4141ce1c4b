package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.xsdc.compiler.xpath.loop.Invariants;
import dev.xsdc.compiler.xpath.loop.Source;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.xpath.Memo;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Translates the invariants of loops, which are worked out on first use and then remembered. */
final class Memos {
  private final Translator translator;
  private final Invariants invariants;
  private int slots;

  Memos(Translator translator, Invariants invariants) {
    this.translator = translator;
    this.invariants = invariants;
  }

  boolean isInvariant(Expr expr) {
    return invariants.contains(expr);
  }

  /** The value of an invariant. */
  Code value(Expr expr) {
    StaticType type = translator.type(expr);
    return translator.methods.call(
        "invariant",
        type,
        () -> {
          String memo =
              recall(
                  expr,
                  name -> body().addStatement("$L.set($L)", name, compute(expr).asList().block()));
          return Code.Form.LIST.primary("$L.<$T>get()", memo, Code.itemClass(type)).as(type);
        });
  }

  /** The general comparison {@code =} with an invariant. */
  Code equalsAny(Expr invariant, Expr other) {
    return translator.methods.call(
        "contains",
        translator.type(invariant),
        () -> {
          String memo =
              recall(
                  invariant,
                  name ->
                      body()
                          .addStatement(
                              "$L.setAtoms($T.atomize($L), context)",
                              name,
                              Sequences.class,
                              compute(invariant).asList().block()));
          return Code.Form.BOOLEAN.primary(
              "$L.equalsAny($L, context)", memo, translator.atoms(other));
        });
  }

  /** The items of the left operand that a loop may select; null unless it is a lookup. */
  @Nullable Code candidates(Expr.Binary loop) {
    Invariants.Lookup lookup = invariants.lookup(loop);
    if (lookup == null) {
      return null;
    }
    StaticType type = translator.type(loop.left());
    return translator.methods.call(
        "lookUp",
        type,
        () -> {
          String memo = recall(loop.left(), name -> index(name, loop, lookup.key()));
          return Code.Form.LIST.primary(
              "$L.<$T>candidates($L)",
              memo,
              Code.itemClass(type),
              translator.atoms(lookup.sought()));
        });
  }

  private void index(String memo, Expr.Binary loop, Expr key) {
    Scope outer = translator.scope();
    Code items = Code.Form.LIST.primary("$L.setForIndex($L, context)", memo, compute(loop.left()));
    new Iteration(translator)
        .over(
            items,
            translator.type(loop.left()),
            item ->
                translator.within(
                    loop instanceof Expr.Clause clause
                        ? outer.with(clause.variable(), item)
                        : outer.withFocus(item, null, null),
                    () ->
                        body()
                            .addStatement(
                                "$L.index($L, $L)",
                                memo,
                                item.name(),
                                translator.atoms(key).block())));
  }

  private Code compute(Expr invariant) {
    return translator.values.of(invariant);
  }

  /** Declares the memo of an invariant, lets {@code fill} write how it is set, and names it. */
  private String recall(Expr invariant, Consumer<String> fill) {
    String memo = translator.methods.declare("memo", TypeName.get(Memo.class)).name();
    CodeBlock source = itemOf(invariants.sourceOf(invariant));
    body().addStatement("$T $L = context.memo($L, $L)", Memo.class, memo, slots++, source);
    body().beginControlFlow("if ($L.isEmpty())", memo);
    fill.accept(memo);
    body().endControlFlow();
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
    CodeBlock item = CodeBlock.of("$L", translator.methods.use(local));
    return source.part() == Source.Part.ITEM
        ? item
        : CodeBlock.of(
            "$L.parent()", source.variable() == null ? translator.contextNode().block() : item);
  }

  private CodeBlock.Builder body() {
    return translator.methods.body();
  }
}

package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.TypeName;
import dev.xsdc.compiler.xpath.TypedExpression;
import dev.xsdc.compiler.xpath.loop.LoopPlan;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeSets;
import dev.xsdc.runtime.spi.xpath.Operands;
import dev.xsdc.runtime.spi.xpath.op.Arguments;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import java.util.Map;
import java.util.function.ToIntFunction;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Translates one expression. A caller asks for the form that it needs, and gets the cheapest code
 * that the static types allow.
 */
final class Translator {
  final Methods methods;
  final Constants constants;
  final Loops loops = new Loops(this);
  final Numerics numerics = new Numerics(this);
  final Values values = new Values(this);
  final Conditions conditions = new Conditions(this);
  final Lists lists;
  private final TypedExpression expression;
  private final Splits splits;
  private final LoopPlan loopPlan;
  private Scope scope;

  /**
   * Writes code for a method whose parameters are the context item, {@code self}, and {@code
   * context}.
   */
  Translator(TypedExpression expression, Members members, ToIntFunction<QName> symbols) {
    this.expression = expression;
    methods = new Methods(members);
    constants = new Constants(members, symbols);
    splits = new Splits(expression.root());
    loopPlan = new LoopPlan(expression.root(), expression.typing());
    lists = new Lists(this, loopPlan);
    TypeName selfType = TypeName.get(expression.hasElement() ? Node.class : Item.class);
    scope =
        new Scope(
            new Methods.Local("self", selfType, 0), !expression.hasElement(), null, null, Map.of());
  }

  StaticType type(Expr expr) {
    return expression.typing().of(expr);
  }

  /** Whether a predicate selects one position. */
  boolean isPosition(Expr predicate) {
    return expression.typing().isPosition(predicate);
  }

  @Nullable String baseUri() {
    return expression.baseUri();
  }

  /** Whether the expression gets its own method, so that its code cannot be merged with others. */
  boolean isApart(Expr expr) {
    return splits.isApart(expr) || loopPlan.isListed(expr);
  }

  Scope scope() {
    return scope;
  }

  void within(Scope inner, Runnable translation) {
    Scope outer = scope;
    scope = inner;
    translation.run();
    scope = outer;
  }

  Code contextItem() {
    String item = methods.use(scope.item());
    return scope.mayBeAbsent()
        ? Code.Form.ITEM.primary("$T.contextItem($L)", Operands.class, item)
        : Code.Form.ITEM.primary("$L", item);
  }

  Code contextNode() {
    return scope.item().type().equals(TypeName.get(Node.class))
        ? contextItem()
        : Code.Form.ITEM.primary("$T.node($L, \"XPTY0020\")", NodeSets.class, contextItem());
  }

  /** The position or the size of the focus, which is 1 unless a variable holds it. */
  Code focusNumber(Methods.@Nullable Local local) {
    if (local != null) {
      return Code.Form.LONG.primary("$L", methods.use(local));
    }
    return scope.mayBeAbsent()
        ? Code.Form.LONG.primary("$T.contextSize($L)", Operands.class, methods.use(scope.item()))
        : Code.Form.LONG.primary("1L");
  }

  /** The value in its own form: a {@code LIST} just if the type allows many items. */
  Code value(Expr expr) {
    if (loopPlan.isListed(expr)) {
      return lists.value(expr);
    }
    return isApart(expr)
        ? methods.call("part", type(expr), () -> values.of(expr))
        : values.of(expr);
  }

  /** The effective boolean value. */
  Code condition(Expr expr) {
    if (loopPlan.isListed(expr)) {
      return Conditions.truthOf(lists.value(expr));
    }
    return isApart(expr)
        ? methods.call("part", type(expr), () -> conditions.of(expr))
        : conditions.of(expr);
  }

  /** Whether {@code self}, as an item of a loop that {@link Screens} chose, affects its result. */
  Code screen(Expr.Binary loop) {
    if (loop instanceof Expr.Quantified clause) {
      scope = scope.with(clause.variable(), scope.item());
    }
    boolean every = loop instanceof Expr.Quantified clause && clause.every();
    return methods.call(
        "screen",
        type(loop),
        () -> every ? condition(loop.right()).negated() : condition(loop.right()));
  }

  /** An {@code ITEM} or a {@code LIST}. */
  Code boxed(Expr expr) {
    return expr instanceof Expr.Literal literal
        ? constants.atom(literal.value())
        : value(expr).boxed();
  }

  Code list(Expr expr) {
    return boxed(expr).asList();
  }

  /** A list of nodes; a type error if it has atomic values. */
  Code nodes(Expr expr) {
    return type(expr).isNodes()
        ? list(expr)
        : Code.Form.LIST.primary("$T.nodes($L)", NodeSets.class, list(expr));
  }

  /** A node or null; a type error for anything else. */
  Code node(Expr expr) {
    Code item = boxed(expr).asItem();
    return type(expr).isNodes()
        ? item
        : Code.Form.ITEM.primary("$T.node($L)", Arguments.class, item);
  }

  /** The atomized value, as a list. */
  Code atoms(Expr expr) {
    if (loopPlan.isInvariant(expr) && !type(expr).isMany() && type(expr).atomized().isMany()) {
      return lists.atoms(expr);
    }
    return type(expr).isAtomic()
        ? list(expr)
        : Code.Form.LIST.primary("$T.atomize($L)", Sequences.class, boxed(expr));
  }

  /** The atomized value or null; a type error if there are more. */
  Code atom(Expr expr) {
    return type(expr).isAtomic()
        ? boxed(expr).asItem()
        : Code.Form.ITEM.primary("$T.optionalAtom($L)", Sequences.class, boxed(expr));
  }

  /** The atomized value as a {@code String}; if there is none, "" or else null. */
  Code string(Expr expr, boolean emptyForNone) {
    String method = emptyForNone ? "stringOrEmpty" : "string";
    StaticType type = type(expr);
    if (!type.isAtomic()) {
      return type.isNodes() && !type.isMany()
          ? Code.Form.STRING.primary("$T.$L($L)", Operands.class, method, value(expr))
          : Code.Form.STRING.primary("$T.$L($L)", Arguments.class, method, atom(expr));
    }
    Code value = value(expr);
    return value.form() == Code.Form.STRING
        ? value
        : Code.Form.STRING.primary("$T.$L($L)", Arguments.class, method, value.asItem());
  }
}

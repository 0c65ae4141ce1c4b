package dev.xsdc.compiler.xpath.typing;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The static types of all nodes of one expression. */
public final class Typing {
  private final SchemaTypes schema;
  private final IdentityHashMap<Expr, StaticType> types = new IdentityHashMap<>();
  private final Map<Variable, StaticType> variables;

  /** Infers the types, given those of the context item and of the variables in scope. */
  public Typing(
      Expr root, ItemType focus, Map<Variable, StaticType> variables, SchemaTypes schema) {
    this.schema = schema;
    this.variables = new HashMap<>(variables);
    visit(root, focus);
  }

  public StaticType of(Expr expr) {
    return Objects.requireNonNull(types.get(expr));
  }

  private void visit(Expr expr, ItemType focus) {
    if (expr instanceof Expr.Binary binary) {
      visit(binary.left(), focus);
      ItemType each = of(binary.left()).item();
      if (expr instanceof Expr.Clause loop) {
        variables.put(loop.variable(), StaticType.of(each, Cardinality.ONE));
      }
      ItemType inner = expr instanceof Expr.Path ? asNodes(each) : focus;
      visit(binary.right(), expr instanceof Expr.Filter ? each : inner);
    } else {
      expr.operands().forEach(operand -> visit(operand, focus));
    }
    StaticType type = ofLeaf(expr, focus);
    type = type != null ? type : ofSelection(expr);
    types.put(expr, type != null ? type : new ValueTypes(this).of(expr));
  }

  private static ItemType asNodes(ItemType item) {
    return item.category() == ItemType.Category.NODE ? item : ItemType.NODE;
  }

  private @Nullable StaticType ofLeaf(Expr expr, ItemType focus) {
    if (expr instanceof Expr.Reference reference) {
      return variables.get(reference.variable());
    }
    if (expr instanceof Expr.ContextItem) {
      return StaticType.of(focus, Cardinality.ONE);
    }
    if (expr instanceof Expr.Root) {
      return StaticType.of(ItemType.NODE, Cardinality.ONE);
    }
    return expr instanceof Expr.Step step ? ofStep(step, asNodes(focus)) : null;
  }

  private StaticType ofStep(Expr.Step step, ItemType origin) {
    QName name = step.test().name();
    if (name != null && step.axis() == Axis.ATTRIBUTE && step.test().isOnly(NodeKind.ATTRIBUTE)) {
      return schema.attribute(origin, name);
    }
    if (name != null && step.axis() == Axis.CHILD && step.test().isOnly(NodeKind.ELEMENT)) {
      return schema.children(origin, name);
    }
    StaticType nodes = StaticType.of(ItemType.NODE, Cardinality.MANY);
    return switch (step.axis()) {
      case SELF -> StaticType.of(origin, Cardinality.OPTIONAL);
      case PARENT -> nodes.with(Cardinality.OPTIONAL);
      case CHILD, ATTRIBUTE, NAMESPACE, FOLLOWING_SIBLING -> nodes.with(StaticType.Order.PEERS);
      case DESCENDANT, DESCENDANT_OR_SELF, FOLLOWING -> nodes.with(StaticType.Order.SORTED);
      case ANCESTOR, ANCESTOR_OR_SELF, PRECEDING, PRECEDING_SIBLING -> nodes;
    };
  }

  /** The type of an expression whose items are those of its operands. */
  private @Nullable StaticType ofSelection(Expr expr) {
    if (expr instanceof Expr.Path path) {
      StaticType right = of(path.right());
      return new StaticType(right.item(), product(path), order(path));
    }
    if (expr instanceof Expr.Sorted sorted) {
      StaticType type = of(sorted.operand());
      return type.order() == StaticType.Order.UNKNOWN ? type.with(StaticType.Order.SORTED) : type;
    }
    if (expr instanceof Expr.Filter filter) {
      StaticType base = of(filter.left());
      return base.with(
          isPosition(filter.right()) || !base.isMany() ? Cardinality.OPTIONAL : Cardinality.MANY);
    }
    if (expr instanceof Expr.For loop) {
      return StaticType.of(of(loop.right()).item(), product(loop));
    }
    if (expr instanceof Expr.If choice) {
      Cardinality cardinality =
          of(choice.then()).cardinality().or(of(choice.otherwise()).cardinality());
      return StaticType.of(anyOf(List.of(choice.then(), choice.otherwise())), cardinality);
    }
    if (expr instanceof Expr.Sequence sequence) {
      List<Expr> operands = sequence.operands();
      return StaticType.of(
          anyOf(operands), operands.isEmpty() ? Cardinality.OPTIONAL : Cardinality.MANY);
    }
    if (expr instanceof Expr.Union) {
      return StaticType.of(asNodes(anyOf(expr.operands())), Cardinality.MANY);
    }
    if (expr instanceof Expr.Intersect intersect) {
      return new StaticType(
          asNodes(of(intersect.left()).item()), Cardinality.MANY, StaticType.Order.SORTED);
    }
    return expr instanceof Expr.Treat treat ? of(treat.operand()) : null;
  }

  /** Whether a predicate is one number, which is the same for all items. */
  public boolean isPosition(Expr predicate) {
    return of(predicate).isAtomic() && isFixedNumber(predicate);
  }

  /** Whether the atomized value is at most one decimal or double, the same for all of a focus. */
  public boolean isFixedNumber(Expr expr) {
    return !of(expr).atomized().isMany()
        && of(expr).hasAtomsOf(Builtin.DECIMAL, Builtin.DOUBLE)
        && expr.ignoresFocusItem();
  }

  private Cardinality product(Expr.Binary loop) {
    return of(loop.left()).cardinality().or(of(loop.right()).cardinality());
  }

  private ItemType anyOf(List<Expr> operands) {
    return operands.stream()
        .filter(operand -> !operand.isEmptySequence())
        .map(operand -> of(operand).item())
        .reduce(ItemType::or)
        .orElse(ItemType.atomic(Builtin.ANY_ATOMIC_TYPE));
  }

  /** Most paths give their nodes in document order by themselves, and need no sorting. */
  private StaticType.Order order(Expr.Path path) {
    StaticType left = of(path.left());

    if (!left.isMany() || (left.order() == StaticType.Order.PEERS && path.right().stepsDown())) {
      return of(path.right()).order();
    }
    return left.order() != StaticType.Order.UNKNOWN && path.right().stepAxis() == Axis.ATTRIBUTE
        ? StaticType.Order.PEERS
        : StaticType.Order.UNKNOWN;
  }
}

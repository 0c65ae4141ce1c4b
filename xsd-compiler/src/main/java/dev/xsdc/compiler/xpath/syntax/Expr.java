package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.compiler.xpath.library.Signature;
import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.Arithmetic;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression, with abbreviations spelled out and names resolved. Passes keep their findings by
 * the identity of each node, so no node occurs twice in a tree.
 */
public sealed interface Expr {
  /** The direct subexpressions, from left to right. */
  default List<Expr> operands() {
    return List.of();
  }

  /** An expression with one operand. */
  sealed interface Unary extends Expr {
    Expr operand();

    @Override
    default List<Expr> operands() {
      return List.of(operand());
    }
  }

  /** An expression with two operands. */
  sealed interface Binary extends Expr {
    Expr left();

    Expr right();

    @Override
    default List<Expr> operands() {
      return List.of(left(), right());
    }
  }

  /** An expression that binds a variable, in {@code right}, to each item of {@code left}. */
  sealed interface Clause extends Binary {
    Variable variable();
  }

  /** A constant atomic value. */
  record Literal(AtomicValue value) implements Expr {}

  /** The comma operator; {@code ()} has no operands. */
  record Sequence(List<Expr> operands) implements Expr {
    /** The items, if they are several literals of one type other than QName; otherwise null. */
    public @Nullable List<AtomicValue> literals() {
      List<AtomicValue> values = new ArrayList<>();
      for (Expr operand : operands) {
        if (!(operand instanceof Literal literal)) {
          return null;
        }
        values.add(literal.value());
      }
      boolean alike = values.stream().map(AtomicValue::type).distinct().count() == 1;
      return alike && values.size() > 1 && values.get(0).type() != Builtin.QNAME ? values : null;
    }
  }

  /** The value of a variable. */
  record Reference(Variable variable) implements Expr {}

  /** The context item. */
  record ContextItem() implements Expr {}

  /** {@code position()}. */
  record Position() implements Expr {}

  /** {@code last()}. */
  record Last() implements Expr {}

  /** A leading slash. */
  record Root() implements Expr {}

  /** The nodes that pass a test, in the order of the axis. */
  record Step(Axis axis, NodeTest test) implements Expr {
    /** Whether this is just a name, of a child or an attribute. */
    public boolean isNamed() {
      return test.name() != null
          && test.annotation() == null
          && ((axis == Axis.CHILD && test.isOnly(NodeKind.ELEMENT))
              || (axis == Axis.ATTRIBUTE && test.isOnly(NodeKind.ATTRIBUTE)));
    }
  }

  /** {@code right} for each node of {@code left}, joined but not yet put into document order. */
  record Path(Expr left, Expr right) implements Binary {}

  /** Nodes in document order and each once; atomic values as they are. */
  record Sorted(Expr operand) implements Unary {}

  /** The items of {@code left} that the predicate {@code right} selects. */
  record Filter(Expr left, Expr right) implements Binary {}

  /** {@code for $variable in left return right}. */
  record For(Variable variable, Expr left, Expr right) implements Clause {}

  /** {@code some} or {@code every $variable in left satisfies right}. */
  record Quantified(boolean every, Variable variable, Expr left, Expr right) implements Clause {}

  /** A conditional. */
  record If(Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /** {@code and} if {@code all}, and otherwise {@code or}. */
  record Logical(boolean all, List<Expr> operands) implements Expr {}

  /** {@code eq} and its kin, or, if {@code general}, {@code =} and its kin. */
  record Compare(boolean general, Comparison operator, Expr left, Expr right) implements Binary {}

  /** {@code is}, {@code <<} or {@code >>}, as EQ, LT or GT. */
  record CompareNodes(Comparison operator, Expr left, Expr right) implements Binary {}

  /** {@code left to right}. */
  record Range(Expr left, Expr right) implements Binary {}

  /** Binary arithmetic. */
  record Calculate(Arithmetic operator, Expr left, Expr right) implements Binary {}

  /** Unary minus or plus. */
  record Signed(boolean negative, Expr operand) implements Unary {}

  /** The nodes of all operands, joined but not yet put into document order. */
  record Union(List<Expr> operands) implements Expr {}

  /** {@code intersect}, or else {@code except}. */
  record Intersect(boolean common, Expr left, Expr right) implements Binary {}

  /** {@code instance of}. */
  record InstanceOf(Expr operand, SequenceType type) implements Unary {}

  /** {@code treat as}. */
  record Treat(Expr operand, SequenceType type) implements Unary {}

  /** {@code cast as}, or a constructor function. */
  record Cast(Expr operand, Builtin type, boolean optional) implements Unary {}

  /** {@code castable as}. */
  record Castable(Expr operand, Builtin type, boolean optional) implements Unary {}

  /** The effective boolean value, or its opposite: {@code boolean()} and {@code not()}. */
  record Truth(boolean expected, Expr operand) implements Unary {}

  /** {@code exists()}, or else {@code empty()}. */
  record Exists(boolean expected, Expr operand) implements Unary {}

  /** {@code count()}. */
  record Count(Expr operand) implements Unary {}

  /** {@code data()}. */
  record Data(Expr operand) implements Unary {}

  /** A call to any other function of the library. */
  record Call(Signature function, List<Expr> operands) implements Expr {
    /** The first argument that the function takes in this form; null if it has none. */
    public @Nullable Expr argument(Slot.Form form) {
      int index = function.parameters().stream().map(Slot::form).toList().indexOf(form);
      return index < 0 ? null : operands.get(index);
    }
  }

  /** A dynamic error that is certain once evaluation comes here. */
  record Failure(String code, String message) implements Expr {}

  /** The axis, if this is a step with or without predicates; otherwise null. */
  default @Nullable Axis stepAxis() {
    if (this instanceof Filter filter) {
      return filter.left().stepAxis();
    }
    return this instanceof Step step ? step.axis() : null;
  }

  /** Whether this is a step to attributes, children or descendants. */
  default boolean stepsDown() {
    Axis axis = stepAxis();
    return axis == Axis.CHILD || axis == Axis.ATTRIBUTE || axis == Axis.DESCENDANT;
  }

  /** Whether this only follows axes, from the context item or from a variable. */
  default boolean isPlainPath() {
    boolean plain =
        this instanceof Step
            || this instanceof Reference
            || this instanceof ContextItem
            || this instanceof Path
            || this instanceof Sorted;
    return plain && operands().stream().allMatch(Expr::isPlainPath);
  }

  /** Whether this or anything inside it is of a class. */
  default boolean contains(Class<? extends Expr> kind) {
    for (Expr operand : operands()) {
      if (operand.contains(kind)) {
        return true;
      }
    }
    return kind.isInstance(this);
  }

  /** The number of expressions in this one, with itself. */
  default int size() {
    return 1 + operands().stream().mapToInt(Expr::size).sum();
  }

  /** Whether this has one value for all items of a focus; it may read their number. */
  default boolean ignoresFocusItem() {
    return !reads(ContextItem.class)
        && !reads(Step.class)
        && !reads(Root.class)
        && !reads(Position.class);
  }

  /** The text, if this is a string literal; otherwise null. */
  default @Nullable String stringLiteral() {
    return this instanceof Literal literal && literal.value().type() == Builtin.STRING
        ? (String) literal.value().value()
        : null;
  }

  /** The argument, if this is {@code distinct-values} without a collation; otherwise null. */
  default @Nullable Expr distinctValuesOf() {
    return this instanceof Call call
            && call.function().name().equals("distinct-values")
            && call.operands().size() == 1
        ? call.operands().get(0)
        : null;
  }

  /** Whether this is {@code true()} or {@code false()}, as asked. */
  default boolean isBoolean(boolean truth) {
    return this instanceof Literal literal && literal.value().value().equals(truth);
  }

  /** Whether this is {@code ()}. */
  default boolean isEmptySequence() {
    return this instanceof Sequence sequence && sequence.operands().isEmpty();
  }

  /** Whether an expression of a class, such as {@link Position}, is evaluated in this focus. */
  default boolean reads(Class<? extends Expr> partOfFocus) {
    if (this instanceof Path || this instanceof Filter) {
      return operands().get(0).reads(partOfFocus);
    }
    for (Expr operand : operands()) {
      if (operand.reads(partOfFocus)) {
        return true;
      }
    }
    return partOfFocus.isInstance(this);
  }
}

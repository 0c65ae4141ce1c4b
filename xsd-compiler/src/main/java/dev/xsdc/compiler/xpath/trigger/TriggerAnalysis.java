package dev.xsdc.compiler.xpath.trigger;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.Cardinality;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Trigger} of a test. It follows the order in which generated code evaluates
 * operands, so a test that is skipped would have raised no error either.
 */
final class TriggerAnalysis {
  private final Typing typing;
  private final Safety safety;

  /** Where the context item lies. What is found must hold with each node there as the focus. */
  private final NamePath focus;

  private TriggerAnalysis(Typing typing, Safety safety, NamePath focus) {
    this.typing = typing;
    this.safety = safety;
    this.focus = focus;
  }

  /** What it takes for an assertion to fail. */
  static Trigger of(Expr test, Typing typing) {
    return new TriggerAnalysis(typing, new Safety(typing), NamePath.SELF).unless(true, test);
  }

  /** What it takes for the effective boolean value to be anything but {@code truth}. */
  private Trigger unless(boolean truth, Expr expr) {
    if (expr instanceof Expr.Truth test) {
      return unless(truth == test.expected(), test.operand());
    }
    if (expr instanceof Expr.Exists test) {
      return truth == test.expected() ? unlessPresent(test.operand()) : unlessEmpty(test.operand());
    }
    if (expr instanceof Expr.Logical logical) {
      return unlessLogical(truth, logical);
    }
    if (expr instanceof Expr.If choice) {
      Trigger toThen = unless(false, choice.condition()).or(unless(truth, choice.otherwise()));
      return choice.then().isBoolean(truth) ? toThen.and(unless(true, choice.condition())) : toThen;
    }
    if (expr instanceof Expr.Quantified clause) {
      return truth == clause.every() ? unlessEmpty(clause.left()) : Trigger.UNKNOWN;
    }
    if (expr instanceof Expr.Compare compare) {
      return safety.hasValue(compare) ? unlessCompared(truth, compare) : Trigger.UNKNOWN;
    }
    if (expr instanceof Expr.Call call && !typing.of(call).isNodes()) {
      return !truth && safety.hasValue(call) ? unlessMismatch(call) : Trigger.UNKNOWN;
    }
    if (typing.of(expr).isNodes()) {
      return truth ? unlessPresent(expr) : unlessEmpty(expr);
    }
    return expr.isBoolean(truth) ? Trigger.NEVER : Trigger.UNKNOWN;
  }

  private Trigger unlessLogical(boolean truth, Expr.Logical logical) {
    if (logical.all() == truth) {
      return logical.operands().stream()
          .map(operand -> unless(truth, operand))
          .reduce(Trigger.NEVER, Trigger::or);
    }
    Trigger all = Trigger.UNKNOWN;
    for (Expr operand : logical.operands()) {
      all = all.and(unless(truth, operand));
      if (!safety.hasTruth(operand)) {
        break;
      }
    }
    return all;
  }

  /** The path of an expression; null if it is unknown, or is the asserted element itself. */
  private @Nullable NamePath pathOf(Expr expr) {
    NamePath path = focus.to(expr);
    return NamePath.SELF.equals(path) ? null : path;
  }

  /** What it takes for there to be no node. */
  private Trigger unlessPresent(Expr expr) {
    NamePath path = pathOf(expr);
    if (path == null || !expr.isPlainPath()) {
      return Trigger.UNKNOWN;
    }
    return path.equals(focus) ? Trigger.NEVER : Trigger.of(Fact.absent(path));
  }

  /** What it takes for the value to be anything but the empty sequence. */
  private Trigger unlessEmpty(Expr expr) {
    if (expr instanceof Expr.Path || expr instanceof Expr.Filter) {
      return unlessNoneSelected((Expr.Binary) expr);
    }
    if (expr instanceof Expr.Sorted
        || expr instanceof Expr.Union
        || expr.distinctValuesOf() != null) {
      return expr.operands().stream().map(this::unlessEmpty).reduce(Trigger.NEVER, Trigger::or);
    }
    NamePath path = expr instanceof Expr.Step ? pathOf(expr) : null;
    return path == null ? Trigger.UNKNOWN : Trigger.of(Fact.present(path));
  }

  private Trigger unlessNoneSelected(Expr.Binary loop) {
    Trigger left = unlessEmpty(loop.left());
    NamePath path = focus.to(loop.left());
    if (path == null || !safety.hasValue(loop.left())) {
      return left;
    }
    TriggerAnalysis each = new TriggerAnalysis(typing, safety, path);
    return left.and(
        loop instanceof Expr.Path
            ? each.unlessEmpty(loop.right())
            : each.unless(false, loop.right()));
  }

  /** For a comparison that raises no error. */
  private Trigger unlessCompared(boolean truth, Expr.Compare compare) {
    Expr left = compare.left();
    Expr right = compare.right();
    Comparison operator = compare.operator();
    if (left instanceof Expr.Count count) {
      return unlessCounted(truth, count.operand(), operator, right);
    }
    if (isBoolean(left) && isBoolean(right)) {
      return operator.holds(0) == truth
          ? unlessFalse(left).or(unlessFalse(right))
          : Trigger.UNKNOWN;
    }
    List<String> texts = stringLiterals(right);
    if (texts.isEmpty() || operator != (truth ? Comparison.NE : Comparison.EQ)) {
      return truth ? Trigger.UNKNOWN : unlessEmpty(left).and(unlessEmpty(right));
    }
    Trigger equal = startsWith(left, texts);
    return truth ? equal.or(unlessAtomized(left)) : equal;
  }

  private boolean isBoolean(Expr expr) {
    return typing.of(expr).isAtomic() && typing.of(expr).hasAtomsOf(Builtin.BOOLEAN);
  }

  /** What it takes for a boolean to be true, or absent. */
  private Trigger unlessFalse(Expr expr) {
    if (typing.of(expr).isOne()) {
      return unless(false, expr);
    }
    return expr instanceof Expr.Compare compare && compare.right() instanceof Expr.Literal
        ? unless(false, expr).or(unlessAtomized(compare.left()))
        : Trigger.UNKNOWN;
  }

  /** What it takes for atomizing to give nothing. */
  private Trigger unlessAtomized(Expr expr) {
    if (typing.of(expr).atomized().isOne()) {
      return Trigger.NEVER;
    }
    return typing.of(expr).item().atoms() == Cardinality.ONE
        ? unlessPresent(expr)
        : Trigger.UNKNOWN;
  }

  private static List<String> stringLiterals(Expr expr) {
    List<Expr> items = expr instanceof Expr.Sequence ? expr.operands() : List.of(expr);
    List<String> texts = items.stream().map(Expr::stringLiteral).filter(Objects::nonNull).toList();
    return texts.size() == items.size() ? texts : List.of();
  }

  /** What it takes for the value of a node to start with one of some texts. */
  private Trigger startsWith(Expr nodes, List<String> texts) {
    NamePath path = pathOf(nodes);
    return path == null || typing.of(nodes).item().atoms() == Cardinality.MANY
        ? Trigger.UNKNOWN
        : Trigger.anyOf(texts.stream().map(text -> Fact.startsWith(path, text)));
  }

  /** For a call that raises no error: what it takes to be true. */
  private Trigger unlessMismatch(Expr.Call call) {
    List<String> prefixes =
        switch (call.function().name()) {
          case "matches" -> Objects.requireNonNull(Safety.regexOf(call)).prefixes();
          case "starts-with" -> stringLiterals(call.operands().get(1));
          default -> List.of();
        };
    // With no node the input is "", and no fact says so.
    return prefixes.isEmpty() || prefixes.contains("")
        ? Trigger.UNKNOWN
        : startsWith(call.operands().get(0), prefixes);
  }

  /** For {@code count(items)} compared with {@code other}. */
  private Trigger unlessCounted(boolean truth, Expr items, Comparison operator, Expr other) {
    if (other instanceof Expr.Literal literal) {
      if (operator.values(Atoms.integer(0), literal.value()) != truth) {
        return Trigger.UNKNOWN;
      }
      boolean allowsOne = operator.values(Atoms.integer(1), literal.value()) == truth;
      return unlessEmpty(items).and(allowsOne ? unlessSingle(items) : Trigger.UNKNOWN);
    }
    if (!(other instanceof Expr.Count count) || operator.holds(0) != truth) {
      return Trigger.UNKNOWN;
    }
    Trigger unlessNone = unlessEmpty(items).or(unlessEmpty(count.operand()));
    Expr values = count.operand().distinctValuesOf();
    return values == null
        ? unlessNone
        : unlessNone.and(unlessSingle(items).or(unlessOneEach(items, values)));
  }

  /** What it takes for there to be two nodes. */
  private Trigger unlessSingle(Expr nodes) {
    NamePath path = pathOf(nodes);
    return path == null
        ? Trigger.UNKNOWN
        : Trigger.anyOf(
            IntStream.rangeClosed(focus.steps().size() + 1, path.steps().size())
                .mapToObj(length -> Fact.repeated(path.cut(length))));
  }

  /** What it takes for {@code values} to give other than one atom for each of {@code items}. */
  private Trigger unlessOneEach(Expr items, Expr values) {
    if (values.equals(items)) {
      return typing.of(values).item().atoms() == Cardinality.ONE ? Trigger.NEVER : Trigger.UNKNOWN;
    }
    NamePath path = pathOf(items);
    return path != null
            && values instanceof Expr.Sorted sorted
            && sorted.operand() instanceof Expr.Path each
            && each.left().equals(items)
            && !typing.of(each.right()).atomized().isMany()
        ? new TriggerAnalysis(typing, safety, path).unlessAtomized(each.right())
        : Trigger.UNKNOWN;
  }
}

package dev.xsdc.compiler.xpath.trigger;

import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.spi.xpath.regex.Regex;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the expressions that raise no error on valid elements. It errs on the side of "no". */
final class Safety {
  /** With this many arguments, each at most one string, these functions always have a value. */
  private static final Map<String, Integer> STRING_FUNCTIONS =
      Map.of("starts-with", 2, "ends-with", 2, "contains", 2, "string-length", 1);

  private final Typing typing;
  private final IdentityHashMap<Expr, Boolean> known = new IdentityHashMap<>();

  Safety(Typing typing) {
    this.typing = typing;
  }

  /** Whether an expression surely has a value, given that its focus is a node. */
  boolean hasValue(Expr expr) {
    Boolean safe = known.get(expr);
    if (safe == null) {
      safe = check(expr);
      known.put(expr, safe);
    }
    return safe;
  }

  /** Whether it surely has an effective boolean value. */
  boolean hasTruth(Expr expr) {
    StaticType type = typing.of(expr);
    boolean isScalar =
        type.isAtomic() && !type.isMany() && type.hasAtomsOf(Builtin.BOOLEAN, Builtin.INTEGER);
    return (type.isNodes() || isScalar) && hasValue(expr);
  }

  /** Whether atomizing it surely gives strings, or untyped values. */
  boolean hasStrings(Expr expr) {
    return hasAtomsOf(expr, Builtin.STRING, Builtin.UNTYPED_ATOMIC);
  }

  /** The same, and at most one. */
  boolean hasString(Expr expr) {
    return hasStrings(expr) && !typing.of(expr).atomized().isMany();
  }

  /** Whether it can surely be atomized: nothing is known of an element with only elements. */
  boolean hasAtoms(Expr expr) {
    return typing.of(expr).item().atom() != Builtin.ANY_ATOMIC_TYPE && hasValue(expr);
  }

  private boolean hasAtomsOf(Expr expr, Builtin... types) {
    return typing.of(expr).hasAtomsOf(types) && hasValue(expr);
  }

  private boolean isNodes(Expr expr) {
    return typing.of(expr).isNodes() && hasValue(expr);
  }

  private boolean check(Expr expr) {
    if (expr instanceof Expr.Path path) {
      return isNodes(path.left())
          && (isNodes(path.right())
              || (typing.of(path.right()).isAtomic() && hasValue(path.right())));
    }
    if (expr instanceof Expr.Filter filter) {
      return isNodes(filter.left()) && hasTruth(filter.right());
    }
    if (expr instanceof Expr.Union) {
      return expr.operands().stream().allMatch(this::isNodes);
    }
    if (expr instanceof Expr.Logical || expr instanceof Expr.Truth) {
      return expr.operands().stream().allMatch(this::hasTruth);
    }
    if (expr instanceof Expr.Compare compare) {
      return isComparable(compare);
    }
    if (expr instanceof Expr.Call call) {
      return isTotal(call);
    }
    boolean passesOn =
        expr instanceof Expr.Literal
            || expr instanceof Expr.Step
            || expr instanceof Expr.ContextItem
            || expr instanceof Expr.Sorted
            || expr instanceof Expr.Sequence
            || expr instanceof Expr.Exists
            || expr instanceof Expr.Count;
    return passesOn && expr.operands().stream().allMatch(this::hasValue);
  }

  private boolean isComparable(Expr.Compare compare) {
    List<Expr> both = compare.operands();
    return (compare.general() || both.stream().noneMatch(e -> typing.of(e).atomized().isMany()))
        && (both.stream().allMatch(this::hasStrings)
            || both.stream().allMatch(e -> hasAtomsOf(e, Builtin.BOOLEAN))
            || both.stream()
                .allMatch(e -> hasAtomsOf(e, Builtin.DECIMAL, Builtin.FLOAT, Builtin.DOUBLE)));
  }

  private boolean isTotal(Expr.Call call) {
    List<Expr> arguments = call.operands();
    String name = call.function().name();
    return switch (name) {
      case "matches" -> hasString(arguments.get(0)) && isValid(regexOf(call));
      case "distinct-values" -> arguments.size() == 1 && hasAtoms(arguments.get(0));
      case "string-join" ->
          hasStrings(arguments.get(0)) && arguments.get(1).stringLiteral() != null;
      default ->
          STRING_FUNCTIONS.getOrDefault(name, -1) == arguments.size()
              && arguments.stream().allMatch(this::hasString);
    };
  }

  /** The pattern of a call to {@code matches}; null unless it and its flags are literals. */
  static @Nullable Regex regexOf(Expr.Call matches) {
    Expr flags = matches.argument(Slot.Form.FLAGS);
    String flagsText = flags == null ? "" : flags.stringLiteral();
    String pattern = matches.operands().get(1).stringLiteral();
    return pattern == null || flagsText == null ? null : Regex.of(pattern, flagsText);
  }

  private static boolean isValid(@Nullable Regex regex) {
    if (regex == null) {
      return false;
    }
    try {
      regex.check();
      return true;
    } catch (XPathException error) {
      return false;
    }
  }
}

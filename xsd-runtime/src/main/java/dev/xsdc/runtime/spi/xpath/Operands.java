package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.fn.UriFunctions;
import dev.xsdc.runtime.spi.xpath.op.Arguments;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Casts;
import dev.xsdc.runtime.spi.xpath.op.Collations;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small operations on operands that may be absent, which generated code needs as one call. */
public final class Operands {
  private Operands() {}

  /** The context item, where there may be none. */
  public static Item contextItem(@Nullable Item item) {
    if (item == null) {
      throw new XPathException("XPDY0002", "there is no context item; a facet has only $value");
    }
    return item;
  }

  /** The position and the size of the outermost focus. */
  public static long contextSize(@Nullable Item item) {
    contextItem(item);
    return 1;
  }

  /** Raises an error that was certain at compile time. */
  public static AtomicValue fail(String code, String message) {
    throw new XPathException(code, message);
  }

  public static @Nullable String string(@Nullable Node node) {
    if (node == null) {
      return null;
    }
    String plain = node.plainString();
    return plain != null ? plain : Arguments.string(Sequences.optionalAtom(node));
  }

  public static String stringOrEmpty(@Nullable Node node) {
    String value = string(node);
    return value == null ? "" : value;
  }

  /** The value of an integer that is known to fit. */
  public static long longValue(AtomicValue integer) {
    return ((Number) integer.value()).longValue();
  }

  /** Compares strings; false if one is absent. */
  public static boolean holds(
      Comparison comparison, @Nullable String left, @Nullable String right) {
    if (left == null || right == null) {
      return false;
    }
    return (comparison == Comparison.EQ || comparison == Comparison.NE)
        ? left.equals(right) == (comparison == Comparison.EQ)
        : comparison.holds(Collations.compare(left, right));
  }

  /** A value comparison; false if an operand is absent. */
  public static boolean holds(
      Comparison comparison, @Nullable AtomicValue left, @Nullable AtomicValue right) {
    return left != null && right != null && comparison.values(left, right);
  }

  /** A value comparison; absent if an operand is. */
  public static @Nullable AtomicValue compare(
      Comparison comparison, @Nullable AtomicValue left, @Nullable AtomicValue right) {
    return left == null || right == null ? null : Atoms.bool(comparison.values(left, right));
  }

  /** {@code castable as}. */
  public static boolean castable(List<AtomicValue> atoms, Builtin type, boolean optional) {
    return atoms.isEmpty() ? optional : atoms.size() == 1 && Casts.castable(atoms.get(0), type);
  }

  /** Checks a collation argument, and passes on the result of the function that has it. */
  public static <T> @Nullable T collated(
      String collation, @Nullable String baseUri, @Nullable T result) {
    UriFunctions.requireCollation(collation, baseUri);
    return result;
  }
}

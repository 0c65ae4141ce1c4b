package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function conversion rules (XPath, 3.1.5), for arguments that are atomized already. */
public final class Arguments {
  private static final BigDecimal MAX_LONG = BigDecimal.valueOf(Long.MAX_VALUE);

  private Arguments() {}

  /** Casts an untyped value to {@code expected}, promotes a number or URI, and checks the rest. */
  public static @Nullable AtomicValue atom(@Nullable AtomicValue atom, Builtin expected) {
    return atom == null ? null : convert(atom, expected);
  }

  public static List<AtomicValue> atoms(List<AtomicValue> atoms, Builtin expected) {
    if (expected == Builtin.ANY_ATOMIC_TYPE) {
      return atoms;
    }
    List<AtomicValue> converted = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      converted.add(convert(atoms.get(i), expected));
    }
    return converted;
  }

  public static @Nullable AtomicValue numeric(@Nullable AtomicValue atom) {
    if (atom == null || Atoms.isNumeric(atom)) {
      return atom;
    } else if (Atoms.isUntyped(atom)) {
      return Casts.convert(atom, Builtin.DOUBLE);
    }
    throw mismatch("a number", atom);
  }

  public static @Nullable String string(@Nullable AtomicValue atom) {
    return atom == null ? null : stringOrEmpty(atom);
  }

  /** For the many functions that take the empty sequence for the empty string. */
  public static String stringOrEmpty(@Nullable AtomicValue atom) {
    if (atom == null) {
      return "";
    } else if (atom.value() instanceof String text) {
      return text;
    }
    throw mismatch("an xs:string", atom);
  }

  public static double toDouble(@Nullable AtomicValue atom) {
    AtomicValue present = Sequences.one(atom);
    Object value = (Atoms.isNumeric(present) ? present : convert(present, Builtin.DOUBLE)).value();
    return ((Number) value).doubleValue();
  }

  /** An integer; one that is too large for a long becomes the largest, which is as good here. */
  public static long toLong(@Nullable AtomicValue atom) {
    BigDecimal value = (BigDecimal) convert(Sequences.one(atom), Builtin.INTEGER).value();
    return value.abs().min(MAX_LONG).longValue() * value.signum();
  }

  public static @Nullable Node node(@Nullable Item item) {
    if (item instanceof AtomicValue) {
      throw mismatch("a node", item);
    }
    return (Node) item;
  }

  private static AtomicValue convert(AtomicValue atom, Builtin expected) {
    if (atom.type().derivesFrom(expected)) {
      return atom;
    } else if (Atoms.isUntyped(atom)
        || (expected == Builtin.DOUBLE && Atoms.isNumeric(atom))
        || (expected == Builtin.FLOAT && atom.value() instanceof BigDecimal)
        || (expected == Builtin.STRING && atom.type() == Builtin.ANY_URI)) {
      return Casts.convert(atom, expected);
    }
    throw mismatch("an xs:" + expected.localName(), atom);
  }

  private static XPathException mismatch(String expected, Item found) {
    return XPathException.typeError(
        "expected " + expected + ", but found " + Atoms.describe(found));
  }
}

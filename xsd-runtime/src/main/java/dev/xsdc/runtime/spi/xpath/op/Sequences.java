package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds sequences, atomizes them, and checks their lengths. */
public final class Sequences {
  private Sequences() {}

  public static <T extends Item> List<T> of(@Nullable T item) {
    return item == null ? List.of() : List.of(item);
  }

  /** The comma operator. */
  @SafeVarargs
  public static <T extends Item> List<T> concat(List<? extends T>... parts) {
    List<T> all = new ArrayList<>();
    for (List<? extends T> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  /** The {@code to} operator, on integers. */
  public static List<AtomicValue> range(
      @Nullable AtomicValue from, @Nullable AtomicValue to, Context context) {
    return from == null || to == null
        ? List.of()
        : IntegerRange.of((BigDecimal) from.value(), (BigDecimal) to.value(), context);
  }

  @SuppressWarnings("unchecked") // The list holds only atomic values, and is never written to.
  public static List<AtomicValue> atomize(List<? extends Item> items) {
    if (items.size() == 1) {
      return atomize(items.get(0));
    } else if (items instanceof IntegerRange) {
      return (List<AtomicValue>) items;
    }
    IndexedList<? extends Item> part = IndexedList.among(items);
    List<AtomicValue> known = part == null ? null : part.table.atomize(part.from, part.to);
    if (known != null) {
      return known;
    }
    List<AtomicValue> atoms = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof AtomicValue atom) {
        atoms.add(atom);
      } else {
        List<AtomicValue> value = ((Node) items.get(i)).typedValue();
        for (int j = 0; j < value.size(); j++) {
          atoms.add(value.get(j));
        }
      }
    }
    return atoms;
  }

  public static List<AtomicValue> atomize(@Nullable Item item) {
    return item instanceof Node node ? node.typedValue() : of((AtomicValue) item);
  }

  public static @Nullable AtomicValue optionalAtom(List<? extends Item> items) {
    return items.size() == 1 ? optionalAtom(items.get(0)) : optional(atomize(items));
  }

  public static @Nullable AtomicValue optionalAtom(@Nullable Item item) {
    return item instanceof Node node ? optional(node.typedValue()) : (AtomicValue) item;
  }

  public static <T extends Item> @Nullable T optional(List<T> items) {
    if (items.size() > 1) {
      throw XPathException.typeError("expected at most one item, but found " + items.size());
    }
    return items.isEmpty() ? null : items.get(0);
  }

  public static <T extends Item> T one(List<T> items) {
    if (items.size() != 1) {
      throw XPathException.typeError("expected one item, but found " + items.size());
    }
    return items.get(0);
  }

  public static <T> T one(@Nullable T item) {
    if (item == null) {
      throw XPathException.typeError("expected one item, but found none");
    }
    return item;
  }

  /** The effective boolean value (XPath, 2.4.3). */
  public static boolean effectiveBoolean(List<? extends Item> items) {
    if (items.size() > 1 && items.get(0) instanceof AtomicValue) {
      throw new XPathException(
          "FORG0006", "a sequence of " + items.size() + " values is neither true nor false");
    }
    return !items.isEmpty() && effectiveBoolean(items.get(0));
  }

  public static boolean effectiveBoolean(@Nullable Item item) {
    if (!(item instanceof AtomicValue atom)) {
      return item != null;
    } else if (atom.value() instanceof Boolean truth) {
      return truth;
    } else if (atom.value() instanceof String text) {
      return !text.isEmpty();
    } else if (atom.value() instanceof BigDecimal number) {
      return number.signum() != 0;
    } else if (atom.value() instanceof Number number) {
      return Math.abs(number.doubleValue()) > 0;
    }
    throw new XPathException("FORG0006", Atoms.describe(atom) + " is neither true nor false");
  }

  /** Whether a predicate of this value keeps the item at {@code position} (XPath, 3.2.2). */
  public static boolean selects(List<? extends Item> value, long position) {
    return value.size() == 1 ? selects(value.get(0), position) : effectiveBoolean(value);
  }

  public static boolean selects(@Nullable Item value, long position) {
    return (value instanceof AtomicValue atom && Atoms.isNumeric(atom))
        ? Comparison.EQ.values(atom, Atoms.integer(position))
        : effectiveBoolean(value);
  }
}

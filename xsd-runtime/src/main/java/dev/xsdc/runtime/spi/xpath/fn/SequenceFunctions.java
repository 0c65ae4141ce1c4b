package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.AtomOrder;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.IndexedList;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Functions on sequences (15.1 and 15.2), with {@code fn:error} and {@code fn:trace}. */
public final class SequenceFunctions {
  private SequenceFunctions() {}

  public static List<AtomicValue> indexOf(List<AtomicValue> atoms, AtomicValue sought) {
    List<AtomicValue> positions = new ArrayList<>();
    int[] candidates = IndexedList.indexesLike(atoms, sought);
    int count = candidates == null ? atoms.size() : candidates.length;
    for (int i = 0; i < count && !Atoms.isNaN(sought); i++) {
      int index = candidates == null ? i : candidates[i];
      if (AtomOrder.areSame(atoms.get(index), sought)) {
        positions.add(Atoms.integer(index + 1L));
      }
    }
    return positions;
  }

  public static List<AtomicValue> distinctValues(List<AtomicValue> atoms) {
    return atoms.size() < 2 ? atoms : DistinctValues.of(atoms);
  }

  /** {@code count($atoms) eq count(distinct-values($atoms))}. */
  public static boolean areDistinct(List<AtomicValue> atoms) {
    return distinctValues(atoms).size() == atoms.size();
  }

  public static List<Item> insertBefore(
      List<? extends Item> items, long position, List<? extends Item> inserts) {
    List<Item> result = new ArrayList<>(items);
    result.addAll((int) Math.min(Math.max(position, 1) - 1, items.size()), inserts);
    return result;
  }

  public static <T extends Item> List<T> remove(List<T> items, long position) {
    if (position < 1 || position > items.size()) {
      return items;
    }
    List<T> result = new ArrayList<>(items);
    result.remove((int) position - 1);
    return result;
  }

  public static <T extends Item> List<T> reverse(List<T> items) {
    List<T> result = new ArrayList<>(items);
    Collections.reverse(result);
    return result;
  }

  public static <T extends Item> List<T> subsequence(List<T> items, double start) {
    return between(items, NumericFunctions.round(start), Double.POSITIVE_INFINITY);
  }

  public static <T extends Item> List<T> subsequence(List<T> items, double start, double length) {
    double first = NumericFunctions.round(start);
    return between(items, first, first + NumericFunctions.round(length));
  }

  /** The items at the positions from {@code first} to just before {@code end}. */
  private static <T extends Item> List<T> between(List<T> items, double first, double end) {
    if (!(first < end)) {
      return List.of();
    }
    return items.subList(
        Math.min(Math.max((int) (first - 1), 0), items.size()),
        Math.min(Math.max((int) (end - 1), 0), items.size()));
  }

  public static <T extends Item> List<T> unordered(List<T> items) {
    return items;
  }

  public static <T extends Item> @Nullable T zeroOrOne(List<T> items) {
    if (items.size() > 1) {
      throw new XPathException("FORG0003", "zero-or-one was given " + items.size() + " items");
    }
    return items.isEmpty() ? null : items.get(0);
  }

  public static <T extends Item> List<T> oneOrMore(List<T> items) {
    if (items.isEmpty()) {
      throw new XPathException("FORG0004", "one-or-more was given no item");
    }
    return items;
  }

  public static <T extends Item> T exactlyOne(List<T> items) {
    if (items.size() != 1) {
      throw new XPathException("FORG0005", "exactly-one was given " + items.size() + " items");
    }
    return items.get(0);
  }

  /** Where a trace goes is up to us, and a validator has no place for it. */
  public static <T extends Item> List<T> trace(List<T> items, String label) {
    return items;
  }

  public static List<Item> error() {
    return error(null);
  }

  public static List<Item> error(@Nullable AtomicValue code) {
    return error(code, "the error function was called");
  }

  public static List<Item> error(@Nullable AtomicValue code, String description) {
    return error(code, description, List.of());
  }

  @SuppressWarnings("DoNotCallSuggester") // Throwing is what it is for.
  public static List<Item> error(
      @Nullable AtomicValue code, String description, List<? extends Item> details) {
    throw new XPathException(
        code == null ? "FOER0000" : ((QName) code.value()).getLocalPart(), description);
  }
}

package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Context;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A part of a sequence that a loop uses in each round. All parts of one sequence share its atomized
 * values, indexes, running totals and extremes, each worked out on first use. Reading an item
 * counts as a step, so work that none of these saves is charged.
 */
public final class IndexedList<T extends Item> extends AbstractList<T> implements RandomAccess {
  /** So few items are searched faster than they are indexed. */
  public static final int FEW = 8;

  final ItemTable<T> table;
  final int from;
  final int to;
  final boolean isReversed;

  IndexedList(ItemTable<T> table, int from, int to, boolean isReversed) {
    this.table = table;
    this.from = from;
    this.to = to;
    this.isReversed = isReversed;
  }

  /** The whole of a sequence. */
  public static <T extends Item> IndexedList<T> of(List<T> items, Context context) {
    return new IndexedList<>(new ItemTable<>(items, context), 0, items.size(), false);
  }

  /** The same items, indexed unless that would gain nothing. */
  public static <T extends Item> List<T> ifLong(List<T> items, Context context) {
    return items.size() <= FEW || items instanceof IndexedList || items instanceof IntegerRange
        ? items
        : of(items, context);
  }

  @Override
  public T get(int index) {
    Objects.checkIndex(index, size());
    return table.get(isReversed ? to - 1 - index : from + index);
  }

  @Override
  public int size() {
    return to - from;
  }

  @Override
  public IndexedList<T> subList(int start, int end) {
    Objects.checkFromToIndex(start, end, size());
    return isReversed
        ? new IndexedList<>(table, to - end, to - start, true)
        : new IndexedList<>(table, from + start, from + end, false);
  }

  /** The same items, the last first. */
  public IndexedList<T> backwards() {
    return new IndexedList<>(table, from, to, !isReversed);
  }

  /** The items if they are a long part, in order, of an indexed sequence; otherwise null. */
  static <T extends Item> @Nullable IndexedList<T> among(List<T> items) {
    return items instanceof IndexedList<T> part && !part.isReversed && part.size() > FEW
        ? part
        : null;
  }

  /** The positions in the table, within this part, of the values that may equal one. */
  private static ValueIndex.@Nullable Hits find(
      @Nullable IndexedList<AtomicValue> part, AtomicValue sought, boolean general) {
    ValueIndex.Hits hits = part == null ? null : part.table.values().find(sought, general);
    return part == null || hits == null ? null : hits.within(part.from, part.to);
  }

  /**
   * Values that decide the general comparison of {@code other} with all these; often just a few.
   */
  static List<AtomicValue> deciding(
      List<AtomicValue> atoms, Comparison comparison, AtomicValue other) {
    if (comparison != Comparison.EQ) {
      return extremes(atoms);
    }
    IndexedList<AtomicValue> part = among(atoms);
    ValueIndex.Hits hits = find(part, other, true);
    return part == null || hits == null ? atoms : part.table.select(hits, false);
  }

  /** The ascending indexes of the values that may be the same as one; null if any may be. */
  public static int @Nullable [] indexesLike(List<AtomicValue> atoms, AtomicValue sought) {
    IndexedList<AtomicValue> part = among(atoms);
    ValueIndex.Hits hits = find(part, sought, false);
    if (part == null || hits == null) {
      return null;
    }
    int[] indexes = new int[hits.size()];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = hits.get(i) - part.from;
    }
    return indexes;
  }

  /** Values that have the same least and greatest as these; just those two if they are known. */
  public static List<AtomicValue> extremes(List<AtomicValue> atoms) {
    IndexedList<AtomicValue> part = among(atoms);
    List<AtomicValue> extremes =
        part == null ? null : part.table.running().extremes(part.from, part.to);
    return extremes == null ? atoms : extremes;
  }

  /** The sum of these values, if a running total gives it; otherwise null. */
  public static @Nullable AtomicValue total(List<AtomicValue> atoms) {
    IndexedList<AtomicValue> part = among(atoms);
    return part == null ? null : part.table.running().total(part.from, part.to);
  }
}

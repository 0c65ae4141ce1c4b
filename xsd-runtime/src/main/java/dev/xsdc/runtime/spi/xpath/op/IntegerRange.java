package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Context;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Consecutive integers, made as they are read. A long range costs nothing to count, cut or compare
 * with; each item that is read counts against the budgets, since the reader may keep it.
 */
final class IntegerRange extends AbstractList<AtomicValue> implements RandomAccess {
  private static final BigDecimal MAX_SIZE = BigDecimal.valueOf(Integer.MAX_VALUE);
  private static final long ITEM_BYTES = 64;

  private final BigDecimal first;
  private final int size;
  private final Context context;
  private int itemsRead;

  private IntegerRange(BigDecimal first, int size, Context context) {
    this.first = first;
    this.size = size;
    this.context = context;
  }

  static List<AtomicValue> of(BigDecimal first, BigDecimal last, Context context) {
    BigDecimal size = last.subtract(first).add(BigDecimal.ONE);
    if (size.compareTo(MAX_SIZE) > 0) {
      // No list is that long, and no budget that large.
      context.spend(Integer.MAX_VALUE + 1L);
    }
    return size.signum() > 0 ? new IntegerRange(first, size.intValue(), context) : List.of();
  }

  /** The few items that decide a general comparison of {@code items} with {@code other}. */
  static List<AtomicValue> deciding(List<AtomicValue> items, AtomicValue other) {
    if (!(items instanceof IntegerRange range)) {
      return items;
    }
    AtomicValue lowest = Atoms.integer(range.first);
    AtomicValue highest = Atoms.integer(range.first.add(BigDecimal.valueOf(range.size - 1L)));
    AtomicValue number = Comparison.adapt(other, lowest);
    return (Comparison.LT.values(lowest, number) && Comparison.LT.values(number, highest))
        ? List.of(lowest, Casts.convert(number, Builtin.INTEGER), highest)
        : List.of(lowest, highest);
  }

  @Override
  public AtomicValue get(int index) {
    context.spend(1);
    if (itemsRead < size) {
      context.hold(++itemsRead * ITEM_BYTES);
    }
    return Atoms.integer(first.add(BigDecimal.valueOf(Objects.checkIndex(index, size))));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public List<AtomicValue> subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return from == to
        ? List.of()
        : new IntegerRange(first.add(BigDecimal.valueOf(from)), to - from, context);
  }

  @Override
  public Object[] toArray() {
    context.hold(size * ITEM_BYTES);
    return super.toArray();
  }
}

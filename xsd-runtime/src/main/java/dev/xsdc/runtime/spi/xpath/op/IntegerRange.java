package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.Context;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Consecutive integers, made as they are read. */
final class IntegerRange extends AbstractList<AtomicValue> implements RandomAccess {
  private static final BigDecimal MAX_SIZE = BigDecimal.valueOf(Integer.MAX_VALUE);

  /** What an item takes if the range gets copied, as most operations may do. */
  private static final long ITEM_BYTES = 64;

  private final BigDecimal first;
  private final int size;

  private IntegerRange(BigDecimal first, int size) {
    this.first = first;
    this.size = size;
  }

  static List<AtomicValue> of(BigDecimal first, BigDecimal last, Context context) {
    int size =
        last.subtract(first).add(BigDecimal.ONE).max(BigDecimal.ZERO).min(MAX_SIZE).intValue();
    context.hold(size * ITEM_BYTES);
    context.spend(size);
    return new IntegerRange(first, size);
  }

  @Override
  public AtomicValue get(int index) {
    return Atoms.integer(first.add(BigDecimal.valueOf(Objects.checkIndex(index, size))));
  }

  @Override
  public int size() {
    return size;
  }
}

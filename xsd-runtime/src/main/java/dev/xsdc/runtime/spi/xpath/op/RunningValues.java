package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.xpath.Context;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The totals and the extremes of each beginning and each end of a sequence of like values. */
final class RunningValues {
  private final AtomicValue[] values;
  private final Context context;

  /** Whether all values are of one ordered type, so that no operation on them fails or promotes. */
  private final boolean areAlike;

  private AtomicValue @Nullable [] totals;

  /**
   * Whether integers and other decimals are mixed, so that parts differ in the type of their sum.
   */
  private boolean hasMixedTypes;

  private @Nullable Extremes fromStart;
  private @Nullable Extremes fromEnd;

  /** The least and the greatest value between each position and one end; the first of equals. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Extremes(AtomicValue[] least, AtomicValue[] greatest) {}

  RunningValues(AtomicValue[] values, Context context) {
    this.values = values;
    this.context = context;
    boolean alike = true;
    for (AtomicValue value : values) {
      alike &=
          value.type().primitive() == values[0].type().primitive()
              && AtomOrder.isOrdered(value, values[0])
              && !Atoms.isUntyped(value)
              && !Atoms.isNaN(value);
    }
    areAlike = alike;
  }

  /** The least and the greatest value of a part; null if they are not known. */
  @Nullable List<AtomicValue> extremes(int from, int to) {
    if (areAlike && from == 0) {
      fromStart = fromStart == null ? scan(0, 1) : fromStart;
      return List.of(fromStart.least[to - 1], fromStart.greatest[to - 1]);
    }
    if (areAlike && to == values.length) {
      fromEnd = fromEnd == null ? scan(values.length - 1, -1) : fromEnd;
      return List.of(fromEnd.least[from], fromEnd.greatest[from]);
    }
    return null;
  }

  private Extremes scan(int start, int direction) {
    Extremes found = new Extremes(new AtomicValue[values.length], new AtomicValue[values.length]);
    Comparison below = direction > 0 ? Comparison.LT : Comparison.LE;
    AtomicValue least = values[start];
    AtomicValue greatest = least;
    for (int i = start; i >= 0 && i < values.length; i += direction) {
      least = below.values(values[i], least) ? values[i] : least;
      greatest = below.values(greatest, values[i]) ? values[i] : greatest;
      found.least[i] = least;
      found.greatest[i] = greatest;
    }
    return found;
  }

  /** The sum of a part; null if it is not known. */
  @Nullable AtomicValue total(int from, int to) {
    Object sample = values[0].value();
    boolean isExact = sample instanceof BigDecimal || sample instanceof DurationValue;
    // With rounding, only a total from the start is what adding one by one would give.
    if (!areAlike || !(isExact || (sample instanceof Number && from == 0))) {
      return null;
    }
    if (totals == null) {
      context.hold(values.length * ItemTable.ENTRY_BYTES);
      totals = values.clone();
      for (int i = 1; i < totals.length; i++) {
        totals[i] = Arithmetic.ADD.compute(totals[i - 1], values[i]);
        hasMixedTypes |= Atoms.isInteger(values[i]) != Atoms.isInteger(values[0]);
      }
    }
    if (from == 0) {
      return totals[to - 1];
    }
    return hasMixedTypes ? null : Arithmetic.SUBTRACT.compute(totals[to - 1], totals[from - 1]);
  }
}

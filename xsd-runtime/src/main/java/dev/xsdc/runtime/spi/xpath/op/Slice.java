package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of a sequence that a predicate on their positions selects, found without a search. */
public final class Slice<T extends Item> {
  private final List<T> items;
  private long first = 1;
  private long last;

  public Slice(List<T> items) {
    this.items = items;
    last = items.size();
  }

  /** Keeps the positions that compare so with a decimal or a double. Not for {@code NE}. */
  public Slice<T> where(Comparison comparison, @Nullable AtomicValue number) {
    if (number == null || Atoms.isNaN(number)) {
      last = 0;
      return this;
    }
    // The nearest double may lie on the wrong side of an integer, but not beyond the next.
    double approximate = Math.floor(((Number) number.value()).doubleValue());
    long near = (long) Math.max(0, Math.min(approximate, items.size() + 1.0));
    int order = AtomOrder.INSTANCE.compare(Atoms.integer(near), number);
    if (!comparison.holds(-1)) {
      first = Math.max(first, order > 0 || (order == 0 && comparison.holds(0)) ? near : near + 1);
    }
    if (!comparison.holds(1)) {
      last = Math.min(last, order < 0 || (order == 0 && comparison.holds(0)) ? near : near - 1);
    }
    return this;
  }

  public List<T> items() {
    return first > last ? List.of() : items.subList((int) first - 1, (int) last);
  }
}

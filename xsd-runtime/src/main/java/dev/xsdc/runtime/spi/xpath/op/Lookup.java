package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a sequence to the items whose key may equal a value. The caller files each item that is
 * {@link #unfiled}, in order, and then still tests each candidate.
 */
public final class Lookup<T extends Item> {
  private final List<T> items;
  private final @Nullable IndexedList<T> part;
  private final @Nullable ValueIndex index;
  private final boolean isNew;

  /**
   * Looks among some items.
   *
   * @param key tells the look-ups of one expression apart
   */
  public Lookup(List<T> items, int key) {
    this.items = items;
    part = items instanceof IndexedList<T> list && list.size() > IndexedList.FEW ? list : null;
    isNew = part != null && !part.table.keys().containsKey(key);
    if (part != null && isNew) {
      part.table.keys().put(key, new ValueIndex(part.table.context));
    }
    index = part == null ? null : part.table.keys().get(key);
  }

  /** The items whose keys are needed; there are some only the first time. */
  public List<T> unfiled() {
    return part != null && isNew ? part.table.items : List.of();
  }

  /** Takes the keys of the next item. */
  public void file(List<AtomicValue> keys) {
    Objects.requireNonNull(index).addItem(keys);
  }

  /** In their order, at least the items of which {@code key = sought} is true, or {@code eq}. */
  public List<T> mayEqual(List<AtomicValue> sought, boolean general) {
    // The index is incomplete if a key has raised an error.
    if (part == null || index == null || index.items < part.table.items.size()) {
      return items;
    }
    if (!general && (sought.size() > 1 || index.hasItemWithSeveralKeys)) {
      return items;
    }
    List<ValueIndex.Hits> found = new ArrayList<>(sought.size());
    for (int i = 0; i < sought.size(); i++) {
      ValueIndex.Hits hits = index.find(sought.get(i), general);
      if (hits == null) {
        return items;
      }
      found.add(hits.within(part.from, part.to));
      part.table.context.spend(sought.size() > 1 ? found.get(i).size() : 1);
    }
    return part.table.select(ValueIndex.Hits.union(found), part.isReversed);
  }

  /**
   * In their order, at least the items of which {@code key != sought} is not true, or {@code ne}.
   */
  public List<T> mayNotDiffer(List<AtomicValue> sought, boolean general) {
    return index == null || index.hasItemWithoutKey || sought.isEmpty()
        ? items
        : mayEqual(sought, general);
  }

  /** The better of two lists of candidates. */
  public static <L extends List<? extends Item>> L fewer(L first, L second) {
    return first.size() <= second.size() ? first : second;
  }
}

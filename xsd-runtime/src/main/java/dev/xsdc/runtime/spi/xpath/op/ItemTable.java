package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sequence behind some {@link IndexedList}s, and what has been worked out about it. */
final class ItemTable<T extends Item> {
  /** An estimate for one value with its entry in an index. */
  static final long ENTRY_BYTES = 100;

  final List<T> items;
  final Context context;

  private @Nullable ItemTable<AtomicValue> atoms;

  /** Where the atoms of each item start, and then their number; null before they are asked for. */
  private int @Nullable [] atomStarts;

  private @Nullable ValueIndex values;
  private @Nullable RunningValues running;
  private @Nullable Map<Integer, ValueIndex> keys;

  ItemTable(List<T> items, Context context) {
    this.items = items;
    this.context = context;
  }

  T get(int position) {
    context.spend(1);
    return items.get(position);
  }

  /** The atomized values of some items; null if any item of the table has none. */
  @Nullable List<AtomicValue> atomize(int from, int to) {
    if (atomStarts == null) {
      int[] starts = new int[items.size() + 1];
      atomStarts = starts;
      atoms = atomizeAll(starts);
    }
    return atoms == null ? null : new IndexedList<>(atoms, atomStarts[from], atomStarts[to], false);
  }

  private @Nullable ItemTable<AtomicValue> atomizeAll(int[] starts) {
    List<AtomicValue> all = new ArrayList<>(items.size());
    try {
      for (int i = 0; i < items.size(); i++) {
        all.addAll(
            get(i) instanceof Node node ? node.typedValue() : List.of((AtomicValue) items.get(i)));
        starts[i + 1] = all.size();
      }
    } catch (XPathException error) {
      // It is raised again by whoever needs the value of that item.
      return null;
    }
    return new ItemTable<>(all, context);
  }

  /** For a table of atomic values: their index. */
  ValueIndex values() {
    if (values == null) {
      values = new ValueIndex(context);
      for (int i = 0; i < items.size(); i++) {
        values.addItem(List.of((AtomicValue) get(i)));
      }
    }
    return values;
  }

  /** For a table of atomic values: their totals and extremes. */
  RunningValues running() {
    if (running == null) {
      context.spend(items.size());
      running = new RunningValues(items.toArray(new AtomicValue[0]), context);
    }
    return running;
  }

  /** The indexes that look-ups have made, by the numbers of their keys. */
  Map<Integer, ValueIndex> keys() {
    if (keys == null) {
      keys = new HashMap<>();
    }
    return keys;
  }

  /** The items at some positions. */
  List<T> select(ValueIndex.Hits hits, boolean lastFirst) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return ItemTable.this.get(hits.get(lastFirst ? hits.size() - 1 - index : index));
      }

      @Override
      public int size() {
        return hits.size();
      }
    };
  }
}

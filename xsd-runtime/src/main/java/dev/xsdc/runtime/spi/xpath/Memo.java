package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that a loop would otherwise work out again in each round, and an index on it for a loop
 * that looks items up by equality.
 */
public final class Memo {
  /** So few items are searched faster than they are indexed. */
  private static final int FEW = 8;

  /** The one item that the value depends on, if there is one. */
  final @Nullable Item source;

  private @Nullable List<? extends Item> items;

  /** Keys are all strings or all decimals. Null if there is no index, or no such one can be. */
  private @Nullable Map<Object, List<Item>> index;

  private boolean hasStrings;
  private boolean hasDecimals;

  Memo(@Nullable Item source) {
    this.source = source;
  }

  public boolean isEmpty() {
    return items == null;
  }

  public void set(List<? extends Item> value) {
    items = value;
  }

  public <T extends Item> List<T> get() {
    return cast(Objects.requireNonNull(items));
  }

  @SuppressWarnings("unchecked") // Generated code asks for the class of items that it put in.
  private static <T extends Item> List<T> cast(List<? extends Item> items) {
    return (List<T>) items;
  }

  /** Sets the value, and returns those of its items that the caller must {@link #index}. */
  public <T extends Item> List<T> setForIndex(List<T> value, Context context) {
    items = value;
    if (value.size() <= FEW) {
      return List.of();
    }
    context.hold(value.size() * 100L);
    index = new HashMap<>();
    return value;
  }

  /** Files an item under the values by which it is looked up. */
  public void index(Item item, List<AtomicValue> keys) {
    for (int i = 0; i < keys.size() && index != null; i++) {
      Object key = key(keys.get(i));
      hasStrings |= key instanceof String;
      hasDecimals |= key instanceof BigDecimal;
      if (key == null || (hasStrings && hasDecimals)) {
        index = null;
        return;
      }
      List<Item> filed = index.get(key);
      if (filed == null) {
        filed = new ArrayList<>(1);
        index.put(key, filed);
      }
      if (filed.isEmpty() || filed.get(filed.size() - 1) != item) {
        filed.add(item);
      }
    }
  }

  /** Null for a value whose equality is more than that of its text or its number. */
  private static @Nullable Object key(AtomicValue atom) {
    if (atom.value() instanceof BigDecimal number) {
      return number.stripTrailingZeros();
    }
    return atom.value() instanceof String text && atom.type() != Builtin.ANY_URI ? text : null;
  }

  /** In their order, at least all those items that have a key equal to one of {@code sought}. */
  public <T extends Item> List<T> candidates(List<AtomicValue> sought) {
    Object key = sought.size() == 1 ? key(sought.get(0)) : null;
    if (index == null || key == null || (key instanceof String ? hasDecimals : hasStrings)) {
      return sought.isEmpty() ? List.of() : get();
    }
    return cast(index.getOrDefault(key, List.of()));
  }

  /** Sets a value that is there to be compared with {@link #equalsAny}. */
  public void setAtoms(List<AtomicValue> atoms, Context context) {
    for (AtomicValue atom : setForIndex(atoms, context)) {
      index(atom, List.of(atom));
    }
  }

  /** The general comparison {@code =}. */
  public boolean equalsAny(List<AtomicValue> others, Context context) {
    for (AtomicValue other : others) {
      for (AtomicValue atom : this.<AtomicValue>candidates(List.of(other))) {
        context.spend(1);
        if (Comparison.EQ.general(other, atom)) {
          return true;
        }
      }
    }
    return false;
  }
}

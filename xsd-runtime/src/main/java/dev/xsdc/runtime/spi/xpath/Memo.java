package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import dev.xsdc.runtime.spi.xpath.op.IndexedList;
import dev.xsdc.runtime.spi.xpath.op.Lookup;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that a loop would otherwise work out again in each round. */
public final class Memo {
  /** An estimate for one remembered item, with its value and its entry in an index. */
  private static final long ITEM_BYTES = 200;

  /** The one item that the value depends on, if there is one. */
  private final @Nullable Item source;

  private final Context context;

  /** The memo of the same slot for an ancestor of the source, to which the loop may come back. */
  private final @Nullable Memo outer;

  private final long outerItems;
  private @Nullable List<? extends Item> items;
  private @Nullable Siblings siblings;
  private @Nullable Lookup<? extends Item> lookup;

  private Memo(@Nullable Item source, @Nullable Memo outer, Context context) {
    this.source = source;
    this.outer = outer;
    this.context = context;
    outerItems = outer == null ? 0 : outer.outerItems + outer.size();
  }

  /** The memo for a source, given the one that its slot had last. */
  static Memo find(@Nullable Item source, @Nullable Memo latest, Context context) {
    Memo memo = latest;
    while (memo != null && memo.source != source && !memo.isWorthKeepingBelow(source)) {
      memo = memo.outer;
    }
    return memo != null && memo.source == source ? memo : new Memo(source, memo, context);
  }

  private boolean isWorthKeepingBelow(@Nullable Item other) {
    if (size() <= IndexedList.FEW
        || !context.canHold((outerItems + size()) * ITEM_BYTES)
        || !(source instanceof Node ancestor && other instanceof Node descendant)) {
      return false;
    }
    Node node = descendant;
    while (node != null && node.order > ancestor.order) {
      context.spend(1);
      node = node.parent;
    }
    return node == ancestor;
  }

  private int size() {
    return items == null ? 0 : items.size();
  }

  public boolean isEmpty() {
    return items == null;
  }

  public void set(List<? extends Item> value) {
    items = IndexedList.ifLong(value, context);
  }

  public <T extends Item> List<T> get() {
    return cast(Objects.requireNonNull(items));
  }

  @SuppressWarnings("unchecked") // Generated code asks for the class of items that it put in.
  private static <T extends Item> List<T> cast(List<? extends Item> items) {
    return (List<T>) items;
  }

  /** Sets the value to nodes at or below the children of the source, in document order. */
  public void setSiblings(List<Node> nodes) {
    items = nodes;
    siblings = new Siblings(nodes, context);
  }

  /** What {@link #setSiblings} was given; null if something else has been set. */
  public @Nullable Siblings siblings() {
    return siblings;
  }

  /** For code of format 1: sets the value, and returns the items to {@link #index}. */
  public <T extends Item> List<T> setForIndex(List<T> value, Context context) {
    // Such code gives all its keys one number, so the list must not share its indexes.
    items = IndexedList.of(value, context);
    Lookup<T> created = new Lookup<>(this.<T>get(), 0);
    lookup = created;
    return created.unfiled();
  }

  /** For code of format 1: files the next item under its keys. */
  public void index(Item item, List<AtomicValue> keys) {
    Objects.requireNonNull(lookup).file(keys);
  }

  /** For code of format 1: at least the items that have a key equal to one of {@code sought}. */
  public <T extends Item> List<T> candidates(List<AtomicValue> sought) {
    return cast(Objects.requireNonNull(lookup).mayEqual(sought, true));
  }

  /** For code of format 1: sets a value for {@link #equalsAny}. */
  public void setAtoms(List<AtomicValue> atoms, Context context) {
    set(atoms);
  }

  /** For code of format 1: the general comparison {@code =}. */
  public boolean equalsAny(List<AtomicValue> others, Context context) {
    return Comparison.EQ.general(others, this.<AtomicValue>get());
  }
}

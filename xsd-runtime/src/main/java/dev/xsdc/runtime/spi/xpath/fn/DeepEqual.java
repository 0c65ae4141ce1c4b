package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.AtomOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** {@code fn:deep-equal} (15.3.1), without recursion: a document may be very deep. */
public final class DeepEqual {
  /** The items that are still to be compared, in pairs. */
  private final Deque<Item> pending = new ArrayDeque<>();

  private DeepEqual() {}

  public static boolean deepEqual(
      List<? extends Item> left, List<? extends Item> right, Context context) {
    DeepEqual comparison = new DeepEqual();
    boolean equal = comparison.pair(left, right);
    while (equal && !comparison.pending.isEmpty()) {
      context.spend(1);
      equal = comparison.alike(comparison.pending.remove(), comparison.pending.remove());
    }
    return equal;
  }

  private boolean pair(List<? extends Item> left, List<? extends Item> right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      pending.add(left.get(i));
      pending.add(right.get(i));
    }
    return true;
  }

  /** Compares two items themselves, and leaves what they hold for later. */
  private boolean alike(Item left, Item right) {
    if (left instanceof AtomicValue a && right instanceof AtomicValue b) {
      return AtomOrder.areSame(a, b);
    }
    return left instanceof Node a
        && right instanceof Node b
        && a.kind() == b.kind()
        && Objects.equals(a.name(), b.name())
        && pair(sortedAttributes(a), sortedAttributes(b))
        && alikeContent(a, b);
  }

  private boolean alikeContent(Node a, Node b) {
    if (a.kind() != NodeKind.ELEMENT && a.kind() != NodeKind.DOCUMENT) {
      return pair(a.typedValue(), b.typedValue());
    } else if (a.annotation() == null && b.annotation() == null) {
      return pair(elementsAndText(a), elementsAndText(b));
    }
    return a.annotation() != null && b.annotation() != null && pair(a.typedValue(), b.typedValue());
  }

  private static List<Node> sortedAttributes(Node node) {
    Map<String, Node> byName = new TreeMap<>();
    for (Node attribute : node.attributes()) {
      byName.put(String.valueOf(attribute.name()), attribute);
    }
    return new ArrayList<>(byName.values());
  }

  private static List<Node> elementsAndText(Node node) {
    List<Node> content = new ArrayList<>();
    for (Node child : node.children()) {
      if (child.kind() == NodeKind.ELEMENT || child.kind() == NodeKind.TEXT) {
        content.add(child);
      }
    }
    return content;
  }
}

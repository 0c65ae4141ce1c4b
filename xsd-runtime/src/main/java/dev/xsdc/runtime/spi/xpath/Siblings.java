package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.xpath.op.IndexedList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some nodes at or below the children of one parent, listed once, so that those before and after
 * each child are a part of that list.
 */
public final class Siblings {
  private final List<Node> nodes;
  private final IndexedList<Node> indexed;

  /** The last answer of {@link #countBefore}. A loop usually needs the same or the next. */
  private int latest;

  Siblings(List<Node> nodes, Context context) {
    this.nodes = nodes;
    indexed = IndexedList.of(nodes, context);
  }

  /** The node whose children are the siblings of this one; null if it has none. */
  public static @Nullable Node parentOf(@Nullable Node node) {
    return node == null || !Axis.isChild(node) ? null : node.parent;
  }

  /** Those in the siblings before a child, in document order. */
  public List<Node> before(Node child) {
    return indexed.subList(0, countBefore(child));
  }

  /** The same in the order of the axis: the nearest first. */
  public List<Node> nearestBefore(Node child) {
    return indexed.subList(0, countBefore(child)).backwards();
  }

  /** Those in the siblings after a child. */
  public List<Node> after(Node child) {
    return child.next == null ? List.of() : indexed.subList(countBefore(child.next), nodes.size());
  }

  private int countBefore(Node child) {
    int low = 0;
    int high = nodes.size();
    if (latest == 0 || nodes.get(latest - 1).order < child.order) {
      low = latest;
      high = latest + 1 < high && nodes.get(latest + 1).order >= child.order ? latest + 1 : high;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nodes.get(middle).order < child.order) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    latest = low;
    return low;
  }
}

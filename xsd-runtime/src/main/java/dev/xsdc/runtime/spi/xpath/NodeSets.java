package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Document order, and the operators that depend on it. */
public final class NodeSets {
  private static final Comparator<Node> DOCUMENT_ORDER = new DocumentOrder();

  private NodeSets() {}

  private static final class DocumentOrder implements Comparator<Node> {
    @Override
    public int compare(Node left, Node right) {
      return NodeSets.compare(left, right);
    }
  }

  /** Negative if {@code left} comes first, and zero if both are the same node. */
  public static int compare(Node left, Node right) {
    int order = Long.compare(left.order, right.order);
    return order != 0 ? order : NamespaceNode.compare(left, right);
  }

  /** {@code is}, {@code <<} and {@code >>}, given as EQ, LT and GT. */
  public static @Nullable AtomicValue compare(
      Comparison comparison, @Nullable Node left, @Nullable Node right) {
    return left == null || right == null
        ? null
        : Atoms.bool(comparison.holds(compare(left, right)));
  }

  /** The nodes in document order, each once. */
  public static List<Node> sorted(List<Node> nodes) {
    int ordered = 1;
    while (ordered < nodes.size() && compare(nodes.get(ordered - 1), nodes.get(ordered)) < 0) {
      ordered++;
    }
    if (ordered >= nodes.size()) {
      return nodes;
    }
    Node[] all = nodes.toArray(new Node[0]);
    Arrays.sort(all, DOCUMENT_ORDER);
    List<Node> distinct = new ArrayList<>(all.length);
    for (int i = 0; i < all.length; i++) {
      if (i == 0 || all[i] != all[i - 1]) {
        distinct.add(all[i]);
      }
    }
    return distinct;
  }

  /** The result of a path whose last step may give nodes or atomic values (XPath 3.2). */
  public static List<? extends Item> pathResult(List<? extends Item> items) {
    List<Node> nodes = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Node node) {
        nodes.add(node);
      }
    }
    if (!nodes.isEmpty() && nodes.size() < items.size()) {
      throw new XPathException("XPTY0018", "a path gives both nodes and atomic values");
    }
    return nodes.isEmpty() ? items : sorted(nodes);
  }

  /** The items, all of which must be nodes. */
  public static List<Node> nodes(List<? extends Item> items) {
    List<Node> nodes = new ArrayList<>();
    for (Item item : items) {
      nodes.add(node(item, "XPTY0004"));
    }
    return nodes;
  }

  /** The item as a node; otherwise the error {@code code}. */
  public static Node node(Item item, String code) {
    if (item instanceof Node node) {
      return node;
    }
    throw new XPathException(code, "an atomic value stands where a node is needed");
  }

  /** What a leading slash selects. */
  public static Node document(Node node) {
    Node root = node.root();
    if (root.kind != NodeKind.DOCUMENT) {
      throw new XPathException(
          "XPDY0050",
          "a path cannot start with / here, since there is no document node; use ./ or .//");
    }
    return root;
  }

  public static List<Node> intersect(List<Node> left, List<Node> right) {
    return select(left, right, true);
  }

  public static List<Node> except(List<Node> left, List<Node> right) {
    return select(left, right, false);
  }

  private static List<Node> select(List<Node> nodes, List<Node> others, boolean ifAmongOthers) {
    Set<Node> among = new HashSet<>(others);
    List<Node> selected = new ArrayList<>();
    for (Node node : nodes) {
      if (among.contains(node) == ifAmongOthers) {
        selected.add(node);
      }
    }
    return sorted(selected);
  }
}

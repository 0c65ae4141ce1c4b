package dev.xsdc.runtime.spi.xpath;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The axes of XPath 2.0 (3.2.1.1), walked without recursion or allocation. A reverse axis gives the
 * nearest node first.
 */
public enum Axis {
  CHILD,
  DESCENDANT,
  ATTRIBUTE,
  SELF,
  DESCENDANT_OR_SELF,
  FOLLOWING_SIBLING,
  FOLLOWING,
  NAMESPACE,
  PARENT,
  ANCESTOR,
  PRECEDING_SIBLING,
  PRECEDING,
  ANCESTOR_OR_SELF;

  public boolean isReverse() {
    return compareTo(PARENT) >= 0;
  }

  /** The first node on this axis from {@code origin}. */
  public @Nullable Node first(Node origin, Context context) {
    return switch (this) {
      case CHILD, DESCENDANT -> origin.firstChild;
      case ATTRIBUTE -> ofKind(origin.firstAttribute, NodeKind.ATTRIBUTE);
      case NAMESPACE -> origin.kind == NodeKind.ELEMENT ? NamespaceNode.first(origin) : null;
      case SELF, DESCENDANT_OR_SELF, ANCESTOR_OR_SELF -> origin;
      case PARENT, ANCESTOR -> origin.parent;
      case FOLLOWING_SIBLING -> isChild(origin) ? origin.next : null;
      case PRECEDING_SIBLING -> isChild(origin) ? siblingBefore(origin) : null;
      case FOLLOWING ->
          isChild(origin) || origin.parent == null
              ? nextOutside(null, origin, context)
              : nextBelow(null, origin.parent, context);
      case PRECEDING ->
          preceding(
              origin, isChild(origin) || origin.parent == null ? origin : origin.parent, context);
    };
  }

  /** The node after {@code node} on this axis from {@code origin}. */
  public @Nullable Node next(Node origin, Node node, Context context) {
    context.spend(1);
    return switch (this) {
      case CHILD, FOLLOWING_SIBLING -> node.next;
      case ATTRIBUTE, NAMESPACE -> ofKind(node.next, node.kind);
      case DESCENDANT, DESCENDANT_OR_SELF -> nextBelow(origin, node, context);
      case SELF, PARENT -> null;
      case ANCESTOR, ANCESTOR_OR_SELF -> node.parent;
      case PRECEDING_SIBLING -> siblingBefore(node);
      case FOLLOWING -> nextBelow(null, node, context);
      case PRECEDING -> preceding(origin, node, context);
    };
  }

  private static @Nullable Node ofKind(@Nullable Node node, NodeKind kind) {
    return node != null && node.kind == kind ? node : null;
  }

  static boolean isChild(Node node) {
    return node.kind != NodeKind.ATTRIBUTE && node.kind != NodeKind.NAMESPACE;
  }

  private static @Nullable Node siblingBefore(Node node) {
    return node.parent == null || node.parent.firstChild == node ? null : node.previous;
  }

  /** The next node in document order that lies below {@code top}, or anywhere if that is null. */
  private static @Nullable Node nextBelow(@Nullable Node top, Node node, Context context) {
    return node.firstChild != null ? node.firstChild : nextOutside(top, node, context);
  }

  private static @Nullable Node nextOutside(@Nullable Node top, Node from, Context context) {
    for (Node node = from; node != null && node != top; node = node.parent) {
      if (node.next != null) {
        return node.next;
      }
      context.spend(1);
    }
    return null;
  }

  private static @Nullable Node preceding(Node origin, Node from, Context context) {
    boolean amongAncestors = from == origin || from == origin.parent;
    for (Node node = from; node.parent != null; node = node.parent) {
      Node sibling = siblingBefore(node);
      if (sibling != null) {
        return lastBelow(sibling, context);
      }
      if (!amongAncestors && (node.next == null || !encloses(node.parent, origin, context))) {
        return node.parent;
      }
      amongAncestors = true;
      context.spend(1);
    }
    return null;
  }

  /** Whether a node that comes before {@code origin} is its ancestor. */
  private static boolean encloses(Node earlier, Node origin, Context context) {
    Node after = nextOutside(null, earlier, context);
    return after == null || after.order > origin.order;
  }

  private static Node lastBelow(Node top, Context context) {
    Node node = top;
    while (node.firstChild != null) {
      node = Objects.requireNonNull(node.firstChild.previous);
      context.spend(1);
    }
    return node;
  }
}

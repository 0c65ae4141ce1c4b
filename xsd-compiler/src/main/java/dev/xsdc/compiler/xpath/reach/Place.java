package dev.xsdc.compiler.xpath.reach;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The nodes that one path from the context element leads to, and what is needed of them. */
final class Place {
  /** The key of the edge that any name follows. */
  static final QName ANY = new QName("*", "*");

  final Map<QName, Place> children = new LinkedHashMap<>();
  final Map<QName, Place> descendants = new LinkedHashMap<>();
  final Map<QName, Place> attributes = new LinkedHashMap<>();

  /** Stands for text nodes and namespace nodes, whose parent says that they are needed. */
  final Map<QName, Place> leaves = new LinkedHashMap<>();

  final @Nullable Place origin;
  final Edge edge;

  /** The flags of {@link Reach}. */
  int flags;

  /** The conditions that decide, for the loops that come here, whether a node is needed. */
  final Set<Integer> screens = new TreeSet<>();

  /** Whether something comes here that no such condition guards. */
  boolean isUnscreened;

  /** How a place is reached from its origin. */
  enum Edge {
    CHILD,
    DESCENDANT,
    ATTRIBUTE,
    LEAF
  }

  Place(@Nullable Place origin, Edge edge) {
    this.origin = origin;
    this.edge = edge;
  }

  boolean isElement() {
    return edge == Edge.CHILD || edge == Edge.DESCENDANT;
  }

  Map<QName, Place> edges(Edge kind) {
    return switch (kind) {
      case CHILD -> children;
      case DESCENDANT -> descendants;
      case ATTRIBUTE -> attributes;
      case LEAF -> leaves;
    };
  }
}

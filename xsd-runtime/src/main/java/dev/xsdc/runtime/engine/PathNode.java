package dev.xsdc.runtime.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The place of an element or attribute, kept for an error that may come after it has closed. */
final class PathNode {
  /** A path shows this many steps at most: the last ones, after {@code //}. */
  private static final int SHOWN_STEPS = 200;

  final int line;
  final int column;
  private final @Nullable PathNode parent;
  private final String name;

  /** Among the siblings of its name, from 1; 0 for an attribute. */
  private final int index;

  PathNode(@Nullable PathNode parent, String name, long index, int line, int column) {
    this.parent = parent;
    this.name = name;
    this.index = (int) Math.min(index, Integer.MAX_VALUE);
    this.line = line;
    this.column = column;
  }

  PathNode attribute(String name) {
    return new PathNode(this, name, 0, line, column);
  }

  PathNode movedTo(int line, int column) {
    return new PathNode(parent, name, index, line, column);
  }

  /** How a message names the node. */
  String subject() {
    return index == 0 && parent != null
        ? "attribute \"" + Phrases.cut(name) + "\" of " + parent.subject()
        : "<" + Phrases.cut(name) + ">";
  }

  @Override
  public String toString() {
    Deque<PathNode> steps = new ArrayDeque<>();
    PathNode step = this;
    for (; step != null && steps.size() < SHOWN_STEPS; step = step.parent) {
      steps.push(step);
    }
    StringBuilder path = new StringBuilder(step == null ? "" : "/");
    for (PathNode node : steps) {
      path.append(node.index == 0 ? "/@" : "/").append(node.name);
      if (node.index > 1) {
        path.append('[').append(node.index).append(']');
      }
    }
    return path.toString();
  }
}

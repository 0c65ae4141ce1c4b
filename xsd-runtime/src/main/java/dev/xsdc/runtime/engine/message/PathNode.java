package dev.xsdc.runtime.engine.message;

import dev.xsdc.runtime.xml.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The place of an element or attribute, kept for an error that may come after it has closed. */
public final class PathNode {
  /** An estimate of the memory of one. */
  public static final int BYTES = 40;

  /** The parent type of the document element, and of an attribute. */
  public static final int NO_TYPE = -1;

  /** A path shows this many steps at most: the last ones, after {@code //}. */
  private static final int SHOWN_STEPS = 200;

  /** Knows which children need an index even when they come first. */
  public interface Repetition {
    boolean mayRepeat(int parentType, Name child);
  }

  final long location;
  final Name name;
  private final @Nullable PathNode parent;
  private final int parentType;

  /** Among the siblings of its name, from 1; 0 for an attribute. */
  private final int index;

  public PathNode(@Nullable PathNode parent, int parentType, Name name, long index, long location) {
    this.parent = parent;
    this.parentType = parentType;
    this.name = name;
    this.index = (int) Math.min(index, Integer.MAX_VALUE);
    this.location = location;
  }

  public PathNode attribute(Name name) {
    return new PathNode(this, NO_TYPE, name, 0, location);
  }

  public PathNode movedTo(long location) {
    return new PathNode(parent, parentType, name, index, location);
  }

  /** How a message names the node. */
  public String subject() {
    return index == 0 && parent != null
        ? "attribute \"" + Phrases.cut(name.written) + "\" of " + parent.subject()
        : name.tag();
  }

  /** An XPath that selects this node alone. */
  public String path(Repetition repetition) {
    Deque<PathNode> steps = new ArrayDeque<>();
    PathNode step = this;
    for (; step != null && steps.size() < SHOWN_STEPS; step = step.parent) {
      steps.push(step);
    }
    StringBuilder path = new StringBuilder(step == null ? "" : "/");
    for (PathNode node : steps) {
      path.append(node.index == 0 ? "/@" : "/").append(node.name.written);
      if (node.index > 1
          || (node.parentType != NO_TYPE && repetition.mayRepeat(node.parentType, node.name))) {
        path.append('[').append(node.index).append(']');
      }
    }
    return path.toString();
  }
}

package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.KeyPath;
import java.util.Arrays;

/** The stack of open elements. The frame at depth 0 stands for the document. */
final class OpenElements {
  private static final int KEPT_FRAMES = 64;

  private final Names names;
  private Frame[] frames = {new Frame()};
  private int depthLimit;
  private int deepest;
  private int serials;
  int depth;

  OpenElements(Names names) {
    this.names = names;
  }

  void begin(int depthLimit) {
    this.depthLimit = depthLimit;
    depth = 0;
    frames[0].flags = Frame.SCREENS_CHILDREN;
    frames[0].textMode = ElementText.IGNORE;
    frames[0].children.clear();
  }

  Frame top() {
    return frames[depth];
  }

  Frame at(int level) {
    return frames[level];
  }

  Name name(Frame frame) {
    return names.get(frame.name);
  }

  Frame push(Frame parent, Name name, int line, int column) {
    parent.children.add(name.id);
    if (depth == deepest) {
      deepen();
    }
    Frame frame = frames[++depth];
    frame.state = 0;
    frame.flags = 0;
    frame.name = name.id;
    frame.line = line;
    frame.column = column;
    frame.children.clear();
    return frame;
  }

  private void deepen() {
    if (deepest >= depthLimit) {
      throw Limit.DEPTH.exceeded(depthLimit);
    }
    if (++deepest == frames.length) {
      frames = Arrays.copyOf(frames, deepest * 2);
    }
    if (frames[deepest] == null) {
      frames[deepest] = new Frame();
    }
  }

  /** Whether the child steps of a path lead from the element at a depth to the innermost one. */
  boolean leadsHere(KeyPath path, int from) {
    int first = depth - path.steps.length;
    return (path.descendants ? first >= from : first == from) && endsWith(path);
  }

  /** Whether the innermost elements have the names of a path's child steps. */
  boolean endsWith(KeyPath path) {
    int first = depth - path.steps.length;
    for (int i = path.steps.length; i > 0 && first > 0; i--) {
      Name name = name(frames[first + i]);
      if (!path.takes(path.steps[i - 1], name.symbol, name.namespace)) {
        return false;
      }
    }
    return first > 0;
  }

  /** A number that no other element of the document has. */
  int serial(Frame frame) {
    if (!frame.is(Frame.HAS_SERIAL)) {
      frame.flags |= Frame.HAS_SERIAL;
      frame.serial = ++serials;
    }
    return frame.serial;
  }

  /** How many new nodes {@link #here} would make. */
  int unplaced() {
    int known = depth;
    while (known > 0 && !frames[known].is(Frame.HAS_PATH)) {
      known--;
    }
    return depth - known;
  }

  /** The place of the innermost open element. */
  PathNode here() {
    int known = depth - unplaced();
    PathNode node = known == 0 ? null : frames[known].path;
    while (known < depth) {
      Frame frame = frames[++known];
      long index = frames[known - 1].children.count(frame.name);
      node = new PathNode(node, name(frame).written, index, frame.line, frame.column);
      frame.path = node;
      frame.flags |= Frame.HAS_PATH;
    }
    return requireNonNull(node);
  }

  /** The place of a child that is not open yet. */
  PathNode nextChild(Name name, int line, int column) {
    long index = top().children.count(name.id) + 1;
    return new PathNode(depth == 0 ? null : here(), name.written, index, line, column);
  }

  void release() {
    if (frames.length > KEPT_FRAMES) {
      frames = Arrays.copyOf(frames, KEPT_FRAMES);
    }
    for (int level = Math.min(deepest, frames.length - 1); level > 0; level--) {
      frames[level].children.clear();
      frames[level].path = null;
      frames[level].repair = null;
    }
    serials = 0;
    deepest = 0;
    depth = 0;
  }
}

package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Names;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The stack of open elements. The frame at depth 0 stands for the document. */
final class OpenElements implements Ancestry {
  private static final int KEPT_FRAMES = 64;

  private final SchemaTables tables;
  private final Names names;
  private Frame[] frames = {new Frame()};
  private int depth;
  private int depthLimit;
  private int deepest;
  private int serials;

  OpenElements(SchemaTables tables, Names names) {
    this.tables = tables;
    this.names = names;
    frames[0].screenChildren();
    frames[0].textMode = ElementText.IGNORE;
  }

  void begin(int depthLimit) {
    this.depthLimit = depthLimit;
    frames[0].children.clear();
  }

  @Override
  public int depth() {
    return depth;
  }

  Frame top() {
    return frames[depth];
  }

  Frame parent() {
    return frames[depth - 1];
  }

  @Override
  public Name name(int depth) {
    return name(frames[depth]);
  }

  Name name(Frame frame) {
    return names.get(frame.name);
  }

  TypeDefinition type(Frame frame) {
    return tables.type(frame.type);
  }

  @Nullable ElementDeclaration declaration(Frame frame) {
    return frame.declaration < 0 ? null : tables.element(frame.declaration);
  }

  /** The rule that an error about an element cites: its type's, unless that is built in. */
  Rule rule(Frame frame) {
    Rule rule = type(frame).rule;
    ElementDeclaration declaration = declaration(frame);
    return rule.file() == null && declaration != null ? declaration.rule : rule;
  }

  Frame push(Frame parent, Name name, long location) {
    parent.children.add(name.id);
    if (depth == deepest) {
      deepen();
    }
    Frame frame = frames[++depth];
    frame.open(name, location);
    return frame;
  }

  /** Whether the limit on depth allows a child. */
  boolean hasRoom() {
    return depth < depthLimit;
  }

  void pop() {
    depth--;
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

  @Override
  public long location() {
    return top().location;
  }

  @Override
  public int serial(int depth) {
    return frames[depth].serial(++serials);
  }

  @Override
  public int unplaced() {
    int known = depth;
    while (known > 0 && frames[known].path() == null) {
      known--;
    }
    return depth - known;
  }

  @Override
  public PathNode here() {
    int known = depth - unplaced();
    PathNode node = frames[known].path();
    for (; known < depth; known++) {
      Frame frame = frames[known + 1];
      node = child(known, node, name(frame), 0, frame.location);
      frame.setPath(node);
    }
    return requireNonNull(node);
  }

  @Override
  public PathNode nextChild(Name name, long location) {
    return child(depth, depth == 0 ? null : here(), name, 1, location);
  }

  private PathNode child(
      int parentDepth, @Nullable PathNode parent, Name name, int uncounted, long location) {
    Frame frame = frames[parentDepth];
    int parentType = parentDepth == 0 ? PathNode.NO_TYPE : frame.type;
    return new PathNode(
        parent, parentType, name, frame.children.count(name.id) + uncounted, location);
  }

  void release() {
    if (frames.length > KEPT_FRAMES) {
      frames = Arrays.copyOf(frames, KEPT_FRAMES);
    }
    for (int level = Math.min(deepest, frames.length - 1); level > 0; level--) {
      frames[level].release();
    }
    serials = 0;
    deepest = 0;
    depth = 0;
  }
}

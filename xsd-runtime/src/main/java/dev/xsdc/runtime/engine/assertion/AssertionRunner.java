package dev.xsdc.runtime.engine.assertion;

import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.xpath.Assertions;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Reach;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the part of one document that assertions can reach, and checks them (cvc-assertion).
 *
 * <p>An element joins its parent only when it has ended. Until then it is the root of its own tree,
 * which is just what its own assertions must see.
 */
public final class AssertionRunner {
  private Frame[] frames = new Frame[8];
  private int size;
  private boolean recording;
  private final StringBuilder text = new StringBuilder();
  private @Nullable Context context;
  private long order;
  private long bytes;
  private long failures;

  /** Lets go of a document, whether or not it came to its end. */
  public void reset() {
    frames = new Frame[8];
    size = 0;
    recording = false;
    text.setLength(0);
    text.trimToSize();
    context = null;
    order = 0;
    bytes = 0;
    failures = 0;
  }

  /** Whether the text and the child elements of the current element are of interest. */
  public boolean isRecording() {
    return recording;
  }

  /**
   * While recording: whether a child without assertions and children need not be given to {@link
   * #start}.
   */
  public boolean ignoresLeaf(int symbol) {
    return frames[size - 1].ignoresLeaf(symbol);
  }

  /** Takes an element that has assertions, or that starts while recording. */
  public void start(ElementView element, @Nullable Assertions assertions) {
    Frame frame = push();
    int level = size - 1;
    int symbol = element.symbol();
    if (recording) {
      Frame parent = frames[level - 1];
      if (parent.keepsText) {
        flushText(level - 1);
      }
      parent.hasChildElement = true;
      frame.descend(parent, symbol);
    }
    if (assertions != null) {
      frame.add(assertions.reach, level);
    }
    recording = (frame.flags & Reach.CONTENT) != 0;
    if (frame.isReached()) {
      frame.symbol = symbol;
      open(element, frame);
    }
    if (assertions != null && element.isValid()) {
      if ((assertions.reach.flags & Reach.CONTENT) == 0) {
        failures += assertions.check(element, frame.node(), context());
      } else {
        frame.assertions = assertions;
        frame.faultsBefore = element.errorCount() - failures;
      }
    }
  }

  /** Keeps what is needed of a start tag. */
  private void open(ElementView element, Frame frame) {
    if (context == null) {
      context = Context.of(element.values());
    }
    if (context.isWorthScreening(bytes)) {
      prepareToScreen(element, frame);
    }
    int flags = frame.flags;
    TypeDefinition type = element.type();
    frame.type = type;
    frame.line = element.line();
    frame.order = order++;
    frame.keepsText =
        (flags & (Reach.VALUE | Reach.TEXT)) != 0
            && (type == null || type.content == TypeDefinition.MIXED);
    if ((flags & Reach.VALUE) != 0) {
      frame.node().keepValue(context());
    }
    if ((flags & (Reach.NAME | Reach.SCOPE)) != 0) {
      frame.node().keepDetails(element, flags);
    }
    if ((flags & Reach.ATTRIBUTES) != 0) {
      order += frame.keepAttributes(element);
    }
  }

  private void prepareToScreen(ElementView element, Frame frame) {
    Frame owner = frames[frame.outermostOwner()];
    if (context().isWorthScreening(owner.bytes) && element.isValid()) {
      frame.faultsBefore = element.errorCount() - failures;
      frame.ownerBytes = owner.bytes;
      frame.ownerLastOwned = owner.lastOwned;
    }
  }

  private Frame push() {
    if (size == frames.length) {
      frames = Arrays.copyOf(frames, size * 2);
    }
    if (frames[size] == null) {
      frames[size] = new Frame();
      frames[size].clear();
    }
    return frames[size++];
  }

  /** Takes text that comes while recording. That of simple content is read at the end tag. */
  public void text(char[] characters, int start, int length) {
    if (recording && frames[size - 1].keepsText) {
      context().hold(bytes + 2L * (text.length() + length));
      text.append(characters, start, length);
    }
  }

  /** Takes the end of an element that was given to {@link #start}. */
  public void end(ElementView element) {
    int level = size - 1;
    Frame frame = frames[level];
    if ((frame.flags & (Reach.VALUE | Reach.TEXT)) != 0) {
      finishText(element, frame, level);
    }
    if (frame.assertions != null && isSound(element, frame)) {
      failures += frame.assertions.check(element, frame.node(), context());
    }
    release(frame, level);
    if (frame.keeper < level) {
      KeptNode node = frame.node();
      node.annotate(element, frame.type);
      if (frame.ownerBytes < 0 || !isSound(element, frame) || !screenOut(frame, level, node)) {
        keep(node, frame.attributeBytes, level - 1, frame.keeper);
        frames[level - 1].pinned |= frame.pinned || (frame.flags & Reach.PINS) != 0;
      }
    }
    frame.clear();
    size = level;
    recording = level > 0 && (frames[level - 1].flags & Reach.CONTENT) != 0;
  }

  /** What is invalid already has no reliable types, and more errors would only follow from that. */
  private boolean isSound(ElementView element, Frame frame) {
    return element.isValid() || element.errorCount() - failures == frame.faultsBefore;
  }

  private void finishText(ElementView element, Frame frame, int level) {
    if (frame.hasChildElement) {
      flushText(level);
      return;
    }
    String content = frame.keepsText && !element.isDefaulted() ? text.toString() : element.text();
    text.setLength(0);
    if ((frame.flags & Reach.VALUE) != 0) {
      frame.node().setText(content);
    }
    if ((frame.flags & Reach.TEXT) != 0 && !content.isEmpty()) {
      keep(KeptNode.text(content, order++), 0, level, frame.owner(Reach.TEXT));
    }
  }

  private void flushText(int level) {
    if (text.length() > 0) {
      int owner = frames[level].owner(Reach.VALUE | Reach.TEXT);
      keep(KeptNode.text(text.toString(), order++), 0, level, owner);
      text.setLength(0);
    }
  }

  /** Adds a finished node to the open element at {@code level}, on behalf of {@code ownerLevel}. */
  private void keep(KeptNode node, long attributeBytes, int level, int ownerLevel) {
    frames[level].node().append(node);
    frames[level].keptBy(ownerLevel);
    Frame owner = frames[ownerLevel];
    if (owner.isReachedFromOutside(ownerLevel)) {
      node.previousOwned = owner.lastOwned;
      owner.lastOwned = node;
    }
    long nodeBytes = node.bytes() + attributeBytes;
    owner.bytes += nodeBytes;
    bytes += nodeBytes;
    context().hold(bytes);
  }

  /** Lets go of an element that has ended, if it turns out to make no difference. */
  private boolean screenOut(Frame frame, int level, KeptNode node) {
    Reach state = frame.pinned ? null : frame.screened(level);
    if (state == null || state.needs(node, context())) {
      return false;
    }
    Frame owner = frames[frame.outermostOwner()];
    bytes -= owner.bytes - frame.ownerBytes;
    owner.bytes = frame.ownerBytes;
    owner.lastOwned = frame.ownerLastOwned;
    return true;
  }

  /** Lets go of what only the assertions of this frame's element needed. */
  private void release(Frame frame, int level) {
    bytes -= frame.bytes;
    if (frame.keeper < level) {
      for (KeptNode node = frame.lastOwned; node != null; node = node.previousOwned) {
        node.detach();
      }
    }
  }

  private Context context() {
    return Objects.requireNonNull(context);
  }
}

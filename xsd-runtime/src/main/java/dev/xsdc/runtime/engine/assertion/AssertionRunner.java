package dev.xsdc.runtime.engine.assertion;

import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.xpath.Assertions;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.KeptNode;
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
  private static final int MOST_SPARE_SLOTS = 4096;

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

  /** Takes an element that has assertions, or that starts while recording. */
  public void start(ElementView element, @Nullable Assertions assertions) {
    if (context == null) {
      context = Context.of(element.values());
    }
    Frame frame = push();
    if (recording) {
      flushText(size - 2);
      frames[size - 2].hasChildElement = true;
      frame.descend(frames[size - 2], element.symbol());
    }
    if (assertions != null) {
      frame.add(assertions.reach, size - 1);
    }
    recording = (frame.flags & Reach.CONTENT) != 0;
    if (!frame.isReached()) {
      return;
    }
    frame.faultsBefore = element.errorCount() - failures;
    Frame owner = frames[frame.outermostOwner()];
    if (context().isWorthScreening(owner.bytes) && element.isValid()) {
      frame.ownerBytes = owner.bytes;
      frame.ownerNodes = owner.owned.size();
    }
    KeptNode node = frame.open(element, order, context());
    order += 1 + element.attributes().size();
    TypeDefinition type = element.type();
    frame.keepsText =
        (frame.flags & (Reach.VALUE | Reach.TEXT)) != 0
            && (type == null || type.content == TypeDefinition.MIXED);
    if (assertions != null && element.isValid()) {
      if ((assertions.reach.flags & Reach.CONTENT) == 0) {
        failures += assertions.check(element, node, context());
      } else {
        frame.assertions = assertions;
      }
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
    KeptNode node = frame.node;
    if (node != null) {
      finishText(element, level, node);
      // What is invalid already has no reliable types, and more errors would only follow from that.
      boolean isSound = element.isValid() || element.errorCount() - failures == frame.faultsBefore;
      if (frame.assertions != null && isSound) {
        failures += frame.assertions.check(element, node, context());
      }
      release(frame);
      if (frame.keeper < level) {
        node.annotate(element);
        if (!isSound || !screenOut(frame, level, node)) {
          keep(node, level - 1, frame.keeper);
          frames[level - 1].pinned |= frame.pinned || (frame.flags & Reach.PINS) != 0;
        }
      }
    }
    frame.clear();
    size = level;
    recording = level > 0 && (frames[level - 1].flags & Reach.CONTENT) != 0;
  }

  private void finishText(ElementView element, int level, KeptNode node) {
    Frame frame = frames[level];
    if (frame.hasChildElement) {
      flushText(level);
    } else if ((frame.flags & (Reach.VALUE | Reach.TEXT)) != 0) {
      String content = frame.keepsText && !element.isDefaulted() ? text.toString() : element.text();
      text.setLength(0);
      if ((frame.flags & Reach.VALUE) != 0) {
        node.text = content;
      }
      if ((frame.flags & Reach.TEXT) != 0 && !content.isEmpty()) {
        keep(KeptNode.text(content, order++), level, frame.owner(Reach.TEXT));
      }
    }
  }

  private void flushText(int level) {
    if (text.length() > 0) {
      int owner = frames[level].owner(Reach.VALUE | Reach.TEXT);
      keep(KeptNode.text(text.toString(), order++), level, owner);
      text.setLength(0);
    }
  }

  /** Adds a finished node to the open element at {@code level}, on behalf of {@code owner}. */
  private void keep(KeptNode node, int level, int owner) {
    Objects.requireNonNull(frames[level].node).append(node);
    frames[level].keptBy(owner);
    if (frames[owner].isReachedFromOutside(owner)) {
      frames[owner].owned.add(node);
    }
    long nodeBytes = node.bytes();
    frames[owner].bytes += nodeBytes;
    bytes += nodeBytes;
    context().hold(bytes);
  }

  /** Lets go of an element that has ended, if it turns out to make no difference. */
  private boolean screenOut(Frame frame, int level, KeptNode node) {
    Reach state = frame.ownerBytes < 0 || frame.pinned ? null : frame.screened(level);
    if (state == null || state.assertions.needs(node, state.screens, context())) {
      return false;
    }
    Frame owner = frames[frame.outermostOwner()];
    bytes -= owner.bytes - frame.ownerBytes;
    owner.bytes = frame.ownerBytes;
    owner.owned.subList(frame.ownerNodes, owner.owned.size()).clear();
    return true;
  }

  /** Lets go of what only the assertions of this frame's element needed. */
  private void release(Frame frame) {
    bytes -= frame.bytes;
    int count = frame.owned.size();
    for (int i = 0; i < count; i++) {
      frame.owned.get(i).detach();
    }
    frame.owned.clear();
    if (count > MOST_SPARE_SLOTS) {
      frame.owned.trimToSize();
    }
  }

  private Context context() {
    return Objects.requireNonNull(context);
  }
}

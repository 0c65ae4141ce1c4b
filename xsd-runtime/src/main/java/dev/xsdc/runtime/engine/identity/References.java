package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.xml.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * References that have not found their target yet, packed into few objects.
 *
 * @param <R> what a message needs to know of the rule
 */
final class References<R> {
  private final List<R> rules = new ArrayList<>();
  private final List<PathNode> places = new ArrayList<>();
  private byte[] texts = new byte[256];

  /**
   * For each reference, where its key ends in {@link #texts}, and where its values as written do.
   */
  private int[] ends = new int[8];

  private int length;

  /** The estimated memory that the references hold. */
  private long bytes;

  /**
   * Adds a reference by the innermost open element, or by its attribute, and returns its memory.
   *
   * @param written the values as written, each ended as a field; null if they are the key itself
   */
  long add(
      R rule, KeyText key, @Nullable KeyText written, Ancestry open, @Nullable Name attribute) {
    int at = 2 * size();
    if (at == ends.length) {
      ends = Arrays.copyOf(ends, 2 * TextTable.grown(size()));
    }
    int start = length;
    ends[at] = append(key);
    ends[at + 1] = written == null ? length : append(written);
    int newPlaces = open.unplaced() + (attribute == null ? 0 : 1);
    places.add(attribute == null ? open.here() : open.here().attribute(attribute));
    rules.add(rule);
    long added = 20 + (long) PathNode.BYTES * newPlaces + (length - start) * 3L / 2;
    bytes += added;
    return added;
  }

  private int append(KeyText text) {
    if (texts.length - length < text.length) {
      texts = Arrays.copyOf(texts, TextTable.grown(length + text.length));
    }
    System.arraycopy(text.bytes, 0, texts, length, text.length);
    return length += text.length;
  }

  int size() {
    return rules.size();
  }

  long bytes() {
    return bytes;
  }

  R rule(int index) {
    return rules.get(index);
  }

  PathNode place(int index) {
    return places.get(index);
  }

  /** Puts the key of a reference into the holder. */
  KeyText key(int index, KeyText holder) {
    return holder.load(texts, index == 0 ? 0 : ends[2 * index - 1], ends[2 * index]);
  }

  /** Likewise its values as written. */
  KeyText written(int index, KeyText holder) {
    return ends[2 * index] == ends[2 * index + 1]
        ? key(index, holder)
        : holder.load(texts, ends[2 * index], ends[2 * index + 1]);
  }
}

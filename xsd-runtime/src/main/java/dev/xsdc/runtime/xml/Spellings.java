package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.spi.value.XmlNames;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the name that is written in a tag, straight from its bytes. */
public final class Spellings {
  private static final int PROBES = 8;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final DocumentContext document;
  private @Nullable Name[] slots = new Name[512];
  private int[] hashes = new int[512];
  private int size;

  public Spellings(DocumentContext document) {
    this.document = document;
  }

  /**
   * The name that starts at an index, in any one of the namespaces that it has been met in; null if
   * no name starts there. The tag must be in view.
   */
  public @Nullable Name at(Window in, int start, boolean isAttribute)
      throws IOException, MalformedXmlException {
    long mixed = 0;
    int end = start;
    for (long word, marks; ; end += Long.BYTES) {
      word = Words.at(in.bytes, end);
      marks = delimiters(word);
      if (marks != 0) {
        end += Words.firstMarked(marks);
        mixed = (mixed + (word & (((marks & -marks) >>> 7) - 1))) * MIXER;
        break;
      }
      mixed = (mixed + word) * MIXER;
    }
    int hash = (int) (((mixed ^ (mixed >>> 32)) * MIXER) >>> 32);
    for (int probe = 0; probe < PROBES; probe++) {
      Name name = slots[(hash + probe) & (slots.length - 1)];
      if (name == null) {
        break;
      } else if (name.size == end - start && name.isAt(in.bytes, start)) {
        return name;
      }
    }
    return learn(in, start, end, hash, isAttribute);
  }

  /** Marks the first byte that is below "-", is "/", or is from "&lt;" to "?". */
  private static long delimiters(long word) {
    return ((word - '-' * Words.ONES)
            | Words.marksEqual(word, '/' * Words.ONES)
            | Words.marksEqual(word & (0xFC * Words.ONES), '<' * Words.ONES))
        & ~word
        & Words.HIGH_BITS;
  }

  private @Nullable Name learn(Window in, int start, int end, int hash, boolean isAttribute)
      throws IOException, MalformedXmlException {
    Lexer text = new Lexer(in);
    int lineStart = in.lineStart;
    in.position = start;
    in.pinned = true;
    if (!text.isAtName()) {
      return null;
    }
    String written = text.takeNameCharacters(document.options);
    if (in.position < end || in.position == in.limit) {
      throw text.unexpected(
          "the name \""
              + Faults.cut(written)
              + "\" is followed by a character that no name may have");
    }
    in.pinned = false;
    Name name = of(written, isAttribute, text);
    in.lineStart = lineStart;
    if (++size > slots.length / 4 && size < 1 << 16) {
      grow();
    }
    place(name, hash);
    return name;
  }

  /** The name for a spelling that has only the characters of a name. */
  public Name of(String written, boolean isAttribute, Lexer text) throws MalformedXmlException {
    if (!XmlNames.isQName(written.toCharArray(), 0, written.length(), true)) {
      throw text.fault(
          "\""
              + Faults.cut(written)
              + "\" is not a name: it may have one colon, with a name on each side");
    }
    int colon = written.indexOf(':');
    String namespace =
        isAttribute && colon < 0
            ? ""
            : document.namespaces.prefix(written.substring(0, Math.max(colon, 0))).namespace;
    // Without a binding, it gets a namespace that no binding has, and so is looked at again.

    Name name =
        document.names.of(
            namespace == null ? "\0" : namespace, written.substring(colon + 1), written);
    document.names.checkMemory();
    return name;
  }

  private void grow() {
    @Nullable Name[] old = slots;
    int[] oldHashes = hashes;
    slots = new Name[2 * old.length];
    hashes = new int[slots.length];
    for (int i = 0; i < old.length; i++) {
      Name name = old[i];
      if (name != null) {
        place(name, oldHashes[i]);
      }
    }
  }

  private void place(Name name, int hash) {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = (hash + probe) & (slots.length - 1);
      if (slots[slot] == null) {
        slots[slot] = name;
        hashes[slot] = hash;
        return;
      }
    }
  }
}

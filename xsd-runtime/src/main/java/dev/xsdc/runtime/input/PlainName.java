package dev.xsdc.runtime.input;

import org.jspecify.annotations.Nullable;

/** A well-formed qualified name, with its bytes in words for comparing. */
final class PlainName {
  /** A prefix, or its absence, and what it stands for at the moment. */
  static final class Prefix {
    final String text;
    @Nullable String namespace;

    Prefix(String text, @Nullable String namespace) {
      this.text = text;
      this.namespace = namespace;
    }
  }

  final String written;
  final String localName;
  final Prefix prefix;

  /** What an attribute of this name declares, if it is a namespace declaration. */
  final @Nullable Prefix declares;

  /** The number of bytes, and how many more that is than of {@code char}s. */
  final int size;

  final int extraBytes;

  /** The latest tag that had an attribute of this name. */
  long lastTag;

  private final long[] words;
  private final long rest;
  private final long restMask;

  PlainName(
      PlainText text,
      int start,
      int size,
      String written,
      Prefix prefix,
      @Nullable Prefix declares) {
    // The engine compares names by identity first, and other parsers intern theirs too.
    this.written = written.intern();
    this.localName = written.substring(written.indexOf(':') + 1).intern();
    this.prefix = prefix;
    this.declares = declares;
    this.size = size;
    extraBytes = size - written.length();
    words = new long[size / Long.BYTES];
    for (int i = 0; i < words.length; i++) {
      words[i] = text.word(start + i * Long.BYTES);
    }
    restMask = (1L << (size % Long.BYTES * Byte.SIZE)) - 1;
    rest = text.word(start + words.length * Long.BYTES) & restMask;
  }

  /** Whether the text has these bytes at an index. The caller minds the limit. */
  boolean isAt(PlainText text, int start) {
    int index = start;
    for (long word : words) {
      if (text.word(index) != word) {
        return false;
      }
      index += Long.BYTES;
    }
    return (text.word(index) & restMask) == rest;
  }
}

package dev.xsdc.runtime.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8 that has been checked. The JDK's decoder is fast only up to the first byte outside
 * ASCII, and cannot fill a target that has room for half a character.
 */
final class Utf8Decoder {
  /** From this length on, the JDK's vectorized copy repays its set-up. */
  private static final int LONG_RUN = 128;

  private final CharsetDecoder latin1 = StandardCharsets.ISO_8859_1.newDecoder();

  /** The second half of a character that did not fit, or 0. */
  private char lowSurrogate;

  /** Decodes as many of the next bytes as fit, and returns the number of characters or -1. */
  int decode(DocumentBytes source, TagFinder tags, char[] target, int offset, int length)
      throws IOException {
    if (lowSurrogate != 0) {
      target[offset] = lowSurrogate;
      lowSurrogate = 0;
      return 1;
    }
    source.keepFrom(source.offset());
    int available = source.available();
    if (available < 0) {
      return -1;
    }
    byte[] bytes = source.buffer();
    int start = source.index();
    int end = start + available;
    int at = start;
    int out = offset;
    while (at < end && out < offset + length) {
      int room = Math.min(end - at, offset + length - out);
      int run = Utf8.skipAscii(bytes, at, at + room) - at;
      widen(bytes, at, target, out, run);
      at += run;
      out += run;
      if (run < room) {
        int size = Utf8.sequenceLength(bytes, at, end);
        int codePoint = Utf8.codePoint(bytes, at, size);
        at += size;
        if (size == Utf8.LONGEST_SEQUENCE && out + 1 == offset + length) {
          target[out++] = Character.highSurrogate(codePoint);
          lowSurrogate = Character.lowSurrogate(codePoint);
        } else {
          out += Character.toChars(codePoint, target, out);
        }
      }
    }
    tags.scan(bytes, start, at);
    source.moveTo(source.offset() + at - start);
    return out - offset;
  }

  private void widen(byte[] bytes, int start, char[] target, int offset, int length) {
    if (length >= LONG_RUN) {
      latin1.decode(
          ByteBuffer.wrap(bytes, start, length), CharBuffer.wrap(target, offset, length), false);
    } else {
      for (int i = 0; i < length; i++) {
        target[offset + i] = (char) bytes[start + i];
      }
    }
  }
}

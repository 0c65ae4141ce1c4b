package dev.xsdc.runtime.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Strict UTF-8, without NUL. Aalto takes overlong forms, and overlooks NUL in an end tag. */
final class Utf8 {
  static final int LONGEST_SEQUENCE = 4;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;
  private static final int STRIDE = 4 * Long.BYTES;

  /** From this length on, a vectorized copy repays its set-up. */
  private static final int LONG_RUN = 128;

  private Utf8() {}

  /** The index of the first byte in the range that is NUL or not ASCII, or {@code end}. */
  static int skipAscii(byte[] bytes, int start, int end) {
    int at = start;
    if (end - at >= STRIDE && bytes[at] > 0) {
      ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
      for (; at <= end - STRIDE; at += STRIDE) {
        long first = marked(words.getLong(at)) | marked(words.getLong(at + 8));
        long second = marked(words.getLong(at + 16)) | marked(words.getLong(at + 24));
        if (((first | second) & HIGH_BITS) != 0) {
          break;
        }
      }
    }
    while (at < end && bytes[at] > 0) {
      at++;
    }
    return at;
  }

  /**
   * The length of the sequence that a byte outside ASCII starts, or 0 if it is ill-formed or cut
   * off (Unicode, table 3-7).
   */
  static int sequenceLength(byte[] bytes, int start, int end) {
    int lead = bytes[start] & 0xFF;
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || length > end - start) {
      return 0;
    }
    int second = bytes[start + 1] & 0xFF;
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (second < lowest || second > highest) {
      return 0;
    }
    for (int i = 2; i < length; i++) {
      if (!isContinuation(bytes[start + i])) {
        return 0;
      }
    }
    return length;
  }

  /** The character of a well-formed sequence of two to four bytes. */
  static int codePoint(byte[] bytes, int start, int length) {
    int value = bytes[start] & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      value = (value << 6) | (bytes[start + i] & 0x3F);
    }
    return value;
  }

  /** Sets a high bit if a byte is zero, too. */
  private static long marked(long word) {
    return word | (word - ONES);
  }

  /**
   * Decodes checked bytes, and returns the number of characters. The JDK's decoder for UTF-8 is
   * fast only up to the first byte outside ASCII, so long runs of ASCII go to the one for Latin-1.
   */
  static int decode(
      byte[] bytes, int start, int end, char[] target, int offset, CharsetDecoder latin1) {
    int out = offset;
    for (int at = start; at < end; ) {
      int run = widen(bytes, at, skipAscii(bytes, at, end) - at, target, out, latin1);
      at += run;
      out += run;
      if (at < end) {
        int length = sequenceLength(bytes, at, end);
        out += Character.toChars(codePoint(bytes, at, length), target, out);
        at += length;
      }
    }
    return out - offset;
  }

  /** Decodes ASCII, and returns its length. */
  static int widen(
      byte[] bytes, int start, int length, char[] target, int offset, CharsetDecoder latin1) {
    if (length >= LONG_RUN) {
      latin1.decode(
          ByteBuffer.wrap(bytes, start, length), CharBuffer.wrap(target, offset, length), false);
    } else {
      for (int i = 0; i < length; i++) {
        target[offset + i] = (char) bytes[start + i];
      }
    }
    return length;
  }

  /** Where the checked sequence starts that the byte at an index belongs to. */
  static int startOfSequence(byte[] bytes, int index) {
    int at = index;
    while (isContinuation(bytes[at])) {
      at--;
    }
    return at;
  }

  static boolean isContinuation(int value) {
    return (value & 0xC0) == 0x80;
  }
}

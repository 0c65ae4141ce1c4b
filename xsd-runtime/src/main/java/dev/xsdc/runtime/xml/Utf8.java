package dev.xsdc.runtime.xml;

/** Strict UTF-8. */
public final class Utf8 {
  public static final int LONGEST_SEQUENCE = 4;

  private Utf8() {}

  /**
   * The code point of the sequence that a byte outside ASCII starts, or -1 if that is ill-formed
   * (Unicode, table 3-7). The array must go on for three more bytes.
   */
  public static int codePoint(byte[] bytes, int start) {
    int lead = bytes[start] & 0xFF;
    int second = (bytes[start + 1] & 0xFF) ^ 0x80;
    if (lead < 0xE0) {
      return lead < 0xC2 || second > 0x3F ? -1 : (lead & 0x1F) << 6 | second;
    }
    int third = (bytes[start + 2] & 0xFF) ^ 0x80;
    if (lead < 0xF0) {
      int c = (lead & 0xF) << 12 | second << 6 | third;
      return (second | third) > 0x3F || c < 0x800 || Character.isSurrogate((char) c) ? -1 : c;
    }
    int fourth = (bytes[start + 3] & 0xFF) ^ 0x80;
    int c = (lead & 0xF) << 18 | second << 12 | third << 6 | fourth;
    return (second | third | fourth) > 0x3F || c < 0x10000 || c > Character.MAX_CODE_POINT ? -1 : c;
  }

  /** The number of bytes of a code point. */
  public static int size(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  /** Writes a code point, and returns the index after it. */
  static int write(int c, byte[] target, int start) {
    int size = size(c);
    int at = start;
    target[at++] = (byte) (size == 1 ? c : 0xF00 >> size | c >> (6 * (size - 1)));
    for (int shift = 6 * (size - 2); shift >= 0; shift -= 6) {
      target[at++] = (byte) (0x80 | ((c >> shift) & 0x3F));
    }
    return at;
  }

  /** The number of characters in a range. */
  public static int length(byte[] bytes, int start, int end) {
    int length = 0;
    for (int at = start; at < end; at++) {
      length += isContinuation(bytes[at]) ? 0 : 1;
    }
    return length;
  }

  public static boolean isContinuation(int value) {
    return (value & 0xC0) == 0x80;
  }
}

package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.spi.datatype.KeyWriter;
import dev.xsdc.runtime.xml.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A text that is to be looked up or filed, as bytes with a hash. One object serves one text after
 * another. ASCII takes one byte, and any other {@code char} three.
 */
final class KeyText implements KeyWriter {
  private static final int KEPT_LENGTH = 4096;

  /** Unknown to a document, which therefore cannot make hashes collide. */
  private static final long SEED =
      (System.nanoTime() ^ (long) System.identityHashCode(KeyText.class) << 32)
          * 0x9E3779B97F4A7C15L;

  byte[] bytes = new byte[256];
  int length;

  private char[] chars = new char[256];
  private int hash;
  private boolean isHashed;

  KeyText clear() {
    length = 0;
    isHashed = false;
    return this;
  }

  @Override
  public KeyText append(String text) {
    for (int from = 0; from < text.length(); from += chars.length) {
      int count = Math.min(chars.length, text.length() - from);
      text.getChars(from, from + count, chars, 0);
      append(chars, 0, count);
    }
    return this;
  }

  @Override
  public KeyText append(char[] text, int from, int to) {
    int count = to - from;
    reserve(count);
    byte[] target = bytes;
    int start = length;
    int all = 0;
    for (int i = 0; i < count; i++) {
      all |= text[from + i];
      target[start + i] = (byte) text[from + i];
    }
    if (all < 0x80) {
      length += count;
    } else {
      appendWide(text, from, to);
    }
    return this;
  }

  private void appendWide(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      reserve(3);
      char c = text[i];
      if (c >= 0x80) {
        bytes[length++] = (byte) (0x80 | c >> 14);
        bytes[length++] = (byte) (c >> 7 & 0x7F);
      }
      bytes[length++] = (byte) (c & 0x7F);
    }
  }

  /** Ends the value of one field, with a byte that no text has. */
  KeyText endField() {
    reserve(1);
    bytes[length++] = -1;
    return this;
  }

  /** Becomes a text that was filed. */
  KeyText load(byte[] source, int from, int to) {
    clear().reserve(to - from);
    System.arraycopy(source, from, bytes, 0, to - from);
    length = to - from;
    return this;
  }

  private void reserve(int count) {
    if (bytes.length - length - Long.BYTES < count) {
      resize((length + count) * 3L / 2 + Long.BYTES);
    }
  }

  private void resize(long capacity) {
    bytes = Arrays.copyOf(bytes, (int) Math.min(capacity, Integer.MAX_VALUE - Long.BYTES));
  }

  int hash() {
    if (!isHashed) {
      long mixed = SEED ^ length;
      for (int at = 0; at < length; at += Long.BYTES) {
        long factor = (Words.at(bytes, at) & Words.mask(length - at)) ^ mixed;
        mixed = factor * (SEED | 1) ^ Math.multiplyHigh(factor, SEED | 1);
      }
      hash = (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
      isHashed = true;
    }
    return hash;
  }

  /** The values of the fields. */
  List<String> fields() {
    List<String> fields = new ArrayList<>();
    for (int start = 0, end = 0; end < length; end++) {
      if (bytes[end] == -1) {
        fields.add(decode(start, end));
        start = end + 1;
      }
    }
    return fields;
  }

  /** The text of a single value. */
  @Override
  public String toString() {
    return decode(0, length);
  }

  private String decode(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int at = from; at < to; at++) {
      text.append(
          (char)
              (bytes[at] >= 0
                  ? bytes[at]
                  : (bytes[at] & 3) << 14 | bytes[++at] << 7 | bytes[++at]));
    }
    return text.toString();
  }

  void release() {
    if (bytes.length > KEPT_LENGTH) {
      resize(256);
    }
  }
}

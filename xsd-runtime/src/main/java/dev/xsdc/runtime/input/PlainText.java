package dev.xsdc.runtime.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The bytes that {@link PlainReader} has in view, their lines and columns, and their characters.
 *
 * <p>A method that scans returns the index where it ended. If it met the limit, or anything that is
 * not plain XML, it returns the complement of that index.
 */
final class PlainText {
  /** The kinds of text: character data, an attribute's value, and the inside of other markup. */
  static final int CONTENT = 1;

  static final int VALUE = 2;
  private static final int SECTION = 4;

  /** No test looks further past the index at which it fails. */
  static final int LOOK_AHEAD = 12;

  private static final int LONGEST_INDENTATION = 64;

  private static final long ONES = 0x0101010101010101L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** For each byte, the kinds of text in which it does not simply stand for itself. */
  private static final byte[] SPECIAL = new byte[256];

  static {
    for (int c = 0; c < SPECIAL.length; c++) {
      boolean always = (c < ' ' && c != '\t') || c >= 0x80;
      int kinds = always || "<&]".indexOf(c) >= 0 ? CONTENT : 0;
      kinds |= always || "<&'\"\t".indexOf(c) >= 0 ? VALUE : 0;
      SPECIAL[c] = (byte) (kinds | (always || "-]?".indexOf(c) >= 0 ? SECTION : 0));
    }
  }

  byte[] bytes;

  int limit;

  int line;

  /** The index at which the line would start if each {@code char} were one byte. */
  int lineStart;

  /** The decoded text. It has room for all bytes from the token's start to the limit. */
  char[] chars;

  int length;

  PlainText(byte[] bytes, char[] chars) {
    this.bytes = bytes;

    this.chars = chars;
  }

  void show(byte[] buffer, int end) {
    bytes = buffer;
    limit = end;
  }

  /** The byte at an index, or 0 past the limit. */
  int at(int index) {
    return index < limit ? bytes[index] : 0;
  }

  /** Eight bytes, the first in the lowest bits. Those past the limit mean nothing. */
  long word(int index) {
    return index <= bytes.length - Long.BYTES ? (long) WORDS.get(bytes, index) : lastWord(index);
  }

  private long lastWord(int index) {
    long word = 0;
    for (int i = bytes.length - 1; i >= index; i--) {
      word = (word << 8) | (bytes[i] & 0xFF);
    }
    return word;
  }

  boolean has(int index, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (at(index + i) != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The index of the first byte that is not white space, or one at or past the limit. */
  int skipSpace(int start) {
    int index = start;
    for (int c; (c = at(index)) <= ' '; ) {
      if (c == ' ' || c == '\t') {
        index += Long.numberOfTrailingZeros(word(index) ^ (c * ONES)) >>> 3;
      } else if (c == '\n' || c == '\r') {
        index = endLine(index, c);
      } else {
        break;
      }
    }
    return index;
  }

  /** The same for the usual form between tags: one line end, and spaces or tabs. */
  int skipIndentation(int start) {
    byte[] source = bytes;
    int index = source[start] == '\r' ? start + 1 : start;
    if (index < limit - LONGEST_INDENTATION && source[index] == '\n') {
      line++;
      lineStart = ++index;
      long blanks = source[index] == '\t' ? '\t' * ONES : ' ' * ONES;
      for (int end = index + LONGEST_INDENTATION; index < end; index += Long.BYTES) {
        long other = (long) WORDS.get(source, index) ^ blanks;
        if (other != 0) {
          index += Long.numberOfTrailingZeros(other) >>> 3;
          break;
        }
      }
      return at(index) == '<' ? index : skipSpace(index);
    }
    return skipSpace(start);
  }

  private int endLine(int index, int c) {
    line++;
    lineStart = index + (c == '\r' && at(index + 1) == '\n' ? 2 : 1);
    return lineStart;
  }

  /** Appends text to {@link #chars}, up to a byte that is special in this kind of text. */
  int decode(int start, int kind, int stop) {
    byte[] source = bytes;
    char[] target = chars;
    int end = limit;
    int index = start;
    int count = length;
    while (index < end) {
      int c = source[index];
      if ((SPECIAL[c & 0xFF] & kind) == 0) {
        target[count++] = (char) c;
        index++;
        continue;
      }
      length = count;
      if (c == stop) {
        return index;
      }
      index = decodeSpecial(index, c, kind);
      if (index < 0) {
        return index;
      }
      count = length;
    }
    return ~index;
  }

  /** Decodes the inside of a comment, a CDATA section or a processing instruction. */
  int decodeUntil(int start, String closer) {
    int index = decode(start, SECTION, closer.charAt(0));
    while (index >= 0 && !has(index, closer)) {
      chars[length++] = closer.charAt(0);
      index = decode(index + 1, SECTION, closer.charAt(0));
    }
    return index;
  }

  private int decodeSpecial(int index, int c, int kind) {
    if (c < 0) {
      int size = Utf8.sequenceLength(bytes, index, limit);
      int codePoint = size == 0 ? 0 : Utf8.codePoint(bytes, index, size);
      lineStart += size - Character.charCount(codePoint);
      return append(codePoint) ? index + size : ~index;
    } else if (c == '&') {
      return decodeReference(index);
    } else if (c == '\n' || c == '\r' || c == '\t') {
      // XML 1.0, sections 2.11 and 3.3.3. A tab is special only in a value.
      chars[length++] = kind == VALUE ? ' ' : '\n';
      return c == '\t' ? index + 1 : endLine(index, c);
    }
    boolean forbidden = c == '<' || (kind == CONTENT && has(index, "]]>"));
    return !forbidden && append(c) ? index + 1 : ~index;
  }

  private int decodeReference(int start) {
    int end = start + 1;
    while (at(end) != ';') {
      if (++end - start == LOOK_AHEAD) {
        return ~start;
      }
    }
    int c = bytes[start + 1] == '#' ? number(start + 2, end) : predefined(start);
    return append(c) ? end + 1 : ~start;
  }

  private int predefined(int start) {
    if (has(start, "&amp;")) {
      return '&';
    } else if (has(start, "&lt;") || has(start, "&gt;")) {
      return bytes[start + 1] == 'l' ? '<' : '>';
    }
    return has(start, "&quot;") ? '"' : has(start, "&apos;") ? '\'' : 0;
  }

  private int number(int start, int end) {
    int radix = bytes[start] == 'x' ? 16 : 10;
    int value = 0;
    for (int i = radix == 16 ? start + 1 : start; i < end; i++) {
      int digit = bytes[i] < 0 ? -1 : Character.digit(bytes[i], radix);
      if (digit < 0) {
        return 0;
      }
      value = value * radix + digit;
    }
    return value;
  }

  /** Returns whether it is a character of XML 1.0 (section 2.2). */
  private boolean append(int c) {
    boolean allowed =
        c < ' '
            ? c == '\t' || c == '\n' || c == '\r'
            : c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF);
    if (allowed) {
      length += Character.toChars(c, chars, length);
    }
    return allowed;
  }
}

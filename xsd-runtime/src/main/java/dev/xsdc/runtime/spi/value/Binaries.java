package dev.xsdc.runtime.spi.value;

import java.util.Base64;
import java.util.HexFormat;

/** The lexical forms of the binary types. */
public final class Binaries {
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /**
   * For each character: 1 for a digit of base 64, 0 for a space, else -1. It needs no test of
   * bounds.
   */
  private static final class DigitCounts {
    static final byte[] TABLE = new byte[Character.MAX_VALUE + 1];

    static {
      TABLE[0] = -1;
      // Doubling is quick even before the JIT has run.
      for (int filled = 1; filled < TABLE.length; filled *= 2) {
        System.arraycopy(TABLE, 0, TABLE, filled, filled);
      }
      for (int i = 0; i < BASE64.length(); i++) {
        TABLE[BASE64.charAt(i)] = 1;
      }
      TABLE[' '] = TABLE['\t'] = TABLE['\n'] = TABLE['\r'] = 0;
    }
  }

  private Binaries() {}

  static boolean isHexDigit(char c) {
    return Decimals.isDigit(c) || (char) ((c | 0x20) - 'a') < 6;
  }

  static boolean isHex(char[] text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (!isHexDigit(text[i])) {
        return false;
      }
    }
    return (end - start) % 2 == 0;
  }

  /** The number of octets that the text encodes in base 64, or -1 if it is not valid. */
  public static int base64Length(char[] text, int start, int end) {
    int padding = 0;
    end = Whitespace.skipTrailing(text, start, end);
    for (; end > start && text[end - 1] == '='; padding++) {
      end = Whitespace.skipTrailing(text, start, end - 1);
    }
    int digits = countDigits(text, start, end);
    if (digits < 0 || padding > 2 || (digits + padding) % 4 != 0) {
      return -1;
    }
    // The bits of the last digit that belong to no octet must be zero.
    int spareBits = padding == 0 ? 0 : BASE64.indexOf(text[end - 1]) & ((1 << (2 * padding)) - 1);
    return spareBits == 0 ? (digits + padding) / 4 * 3 - padding : -1;
  }

  /** Negative if a character is wrong. Attachments are long, so the loop has no branch. */
  private static int countDigits(char[] text, int start, int end) {
    int count = 0;
    int wrong = 0;
    for (int i = start; i < end; i++) {
      int digit = DigitCounts.TABLE[text[i]];
      count += digit;
      wrong |= digit;
    }
    return wrong < 0 ? -1 : count;
  }

  /** The value of valid text. */
  static BinaryValue parse(Builtin type, String text) {
    return new BinaryValue(
        type == Builtin.HEX_BINARY
            ? HexFormat.of().parseHex(text)
            : Base64.getMimeDecoder().decode(text.replace(" ", "")));
  }
}

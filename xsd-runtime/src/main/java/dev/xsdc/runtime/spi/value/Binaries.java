package dev.xsdc.runtime.spi.value;

import java.util.Base64;
import java.util.HexFormat;

/** The lexical forms of the binary types. */
public final class Binaries {
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** For each character of Latin-1: 1 for a digit of base 64, 0 for a space, and otherwise -1. */
  private static final byte[] DIGIT_COUNTS = new byte[256];

  static {
    for (char c = 0; c < DIGIT_COUNTS.length; c++) {
      DIGIT_COUNTS[c] = (byte) (BASE64.indexOf(c) >= 0 ? 1 : Whitespace.isSpace(c) ? 0 : -1);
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
    // Attachments are long, so this loop has no branch: any wrong character makes the flag
    // negative.
    int digits = 0;
    int flag = 0;
    for (int i = start; i < end; i++) {
      int count = DIGIT_COUNTS[text[i] & 0xFF];
      digits += count;
      flag |= count | (0xFF - text[i]);
    }
    if (flag < 0 || padding > 2 || (digits + padding) % 4 != 0) {
      return -1;
    }
    // The bits of the last digit that belong to no octet must be zero.
    int spareBits = padding == 0 ? 0 : BASE64.indexOf(text[end - 1]) & ((1 << (2 * padding)) - 1);
    return spareBits == 0 ? (digits + padding) / 4 * 3 - padding : -1;
  }

  /** The value of valid text. */
  static BinaryValue parse(Builtin type, String text) {
    return new BinaryValue(
        type == Builtin.HEX_BINARY
            ? HexFormat.of().parseHex(text)
            : Base64.getMimeDecoder().decode(text.replace(" ", "")));
  }
}

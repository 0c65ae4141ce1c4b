package dev.xsdc.runtime.spi.value;

import java.util.Base64;
import java.util.HexFormat;

/** The lexical forms of the binary types. */
public final class Binaries {
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** For each character of Latin-1, whether it is a digit of base 64. */
  private static final boolean[] IS_BASE64 = new boolean[256];

  static {
    for (int i = 0; i < BASE64.length(); i++) {
      IS_BASE64[BASE64.charAt(i)] = true;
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
    int digits = end - start;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c > 0xFF || !IS_BASE64[c]) {
        if (!Whitespace.isSpace(c)) {
          return -1;
        }
        digits--;
      }
    }
    if (padding > 2 || (digits + padding) % 4 != 0) {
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

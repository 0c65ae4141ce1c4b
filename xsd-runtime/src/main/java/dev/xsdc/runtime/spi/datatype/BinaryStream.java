package dev.xsdc.runtime.spi.datatype;

import org.jspecify.annotations.Nullable;

/**
 * Checks collapsed hexBinary or base64Binary text as it comes in pieces (Part 2, 3.3.15 and
 * 3.3.16).
 */
final class BinaryStream {
  private final boolean isHex;
  private long position;
  private long digits;
  private int lastDigit;
  private long padding;
  private boolean hasDigitAfterPadding;
  private @Nullable String flaw;

  BinaryStream(boolean isHex) {
    this.isHex = isHex;
  }

  void feed(char[] text, int length) {
    for (int i = 0; i < length && flaw == null; i++) {
      char c = text[i];
      int digit = isHex ? (c < 0x80 ? Character.digit(c, 16) : -1) : base64Digit(c);
      if (digit >= 0) {
        digits++;
        lastDigit = digit;
        hasDigitAfterPadding |= padding > 0;
      } else if (!isHex && c == '=') {
        padding++;
      } else if (isHex || c != ' ') {
        flaw = BuiltinHints.character(position + i + 1, Character.codePointAt(text, i, length));
      }
    }
    position += length;
  }

  private static int base64Digit(char c) {
    return c < BASE64_DIGITS.length ? BASE64_DIGITS[c] : -1;
  }

  private static final byte[] BASE64_DIGITS = new byte[128];

  static {
    for (char c = 0; c < BASE64_DIGITS.length; c++) {
      BASE64_DIGITS[c] =
          (byte) "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".indexOf(c);
    }
  }

  /** A sentence on what is wrong with the whole text; null if nothing is. */
  @Nullable String flaw() {
    if (flaw != null) {
      return flaw;
    } else if (isHex) {
      return digits % 2 == 0 ? null : BuiltinHints.digitCount(digits);
    }
    // The bits of the last digit that belong to no octet must be zero.
    boolean valid =
        !hasDigitAfterPadding
            && padding <= 2
            && (digits + padding) % 4 == 0
            && (lastDigit & ((1 << (2 * padding)) - 1)) == 0;
    return valid ? null : BuiltinHints.BAD_PADDING;
  }

  long octets() {
    return isHex ? digits / 2 : (digits + padding) / 4 * 3 - padding;
  }
}

package dev.xsdc.runtime.spi.value;

import java.math.BigDecimal;

/** Checks decimal numerals of any size in place, digit by digit. The text has no outer spaces. */
public final class Decimals {
  private Decimals() {}

  public static boolean isDigit(char c) {
    return (char) (c - '0') < 10;
  }

  static int skipDigits(char[] text, int i, int end) {
    while (i < end && isDigit(text[i])) {
      i++;
    }
    return i;
  }

  static int skipSign(char[] text, int i, int end) {
    return i < end && (text[i] == '-' || text[i] == '+') ? i + 1 : i;
  }

  /** The end of the decimal numeral that begins at {@code start}, or -1 if none does. */
  static int skipNumeral(char[] text, int start, int end) {
    int first = skipSign(text, start, end);
    int i = skipDigits(text, first, end);
    if (i < end && text[i] == '.') {
      i = skipDigits(text, i + 1, end);
      first++;
    }
    return i > first ? i : -1;
  }

  static boolean isInteger(char[] text, int start, int end) {
    int first = skipSign(text, start, end);
    return first < end && skipDigits(text, first, end) == end;
  }

  /** Whether a valid numeral meets the totalDigits and fractionDigits facets. */
  public static boolean hasAtMostDigits(char[] text, int start, int end, int total, int fraction) {
    int first = skipZeros(text, skipSign(text, start, end), end);
    int point = skipDigits(text, first, end);
    int fractionDigits = fractionDigits(text, point, end);
    return fractionDigits <= fraction && point - first + fractionDigits <= total;
  }

  /**
   * Whether the whole part of a valid numeral alone shows that it lies between two numbers, and
   * equals neither.
   */
  public static boolean isWellInside(char[] text, int start, int end, int low, int high) {
    long whole = 0;
    for (int i = skipSign(text, start, end); i < end && text[i] != '.'; i++) {
      whole = whole * 10 + (text[i] - '0');
      if (whole > Integer.MAX_VALUE) {
        return false;
      }
    }
    // The fraction adds less than 1, so it cannot reach a bound that the whole part does not.
    whole = text[start] == '-' ? -whole : whole;
    return whole > low && whole < high;
  }

  /**
   * Compares a valid numeral with {@code bound}, which has no plus sign and no needless zero, but
   * may have a zero before its point.
   */
  public static int compare(char[] text, int start, int end, String bound) {
    int first = skipZeros(text, skipSign(text, start, end), end);
    int point = skipDigits(text, first, end);
    int fractionDigits = fractionDigits(text, point, end);
    int length = fractionDigits == 0 ? point - first : point - first + 1 + fractionDigits;
    int sign = length == 0 ? 0 : text[start] == '-' ? -1 : 1;

    int boundFirst = bound.charAt(0) == '-' ? 1 : 0;
    int boundSign = 1 - 2 * boundFirst;
    if (bound.charAt(boundFirst) == '0' && ++boundFirst == bound.length()) {
      boundSign = 0;
    }
    if (sign != boundSign) {
      return sign - boundSign;
    }
    int boundPoint = boundFirst;
    while (boundPoint < bound.length() && bound.charAt(boundPoint) != '.') {
      boundPoint++;
    }
    int boundLength = bound.length() - boundFirst;
    int order = point - first - (boundPoint - boundFirst);
    for (int i = 0; order == 0 && i < Math.min(length, boundLength); i++) {
      order = text[first + i] - bound.charAt(boundFirst + i);
    }
    return sign * (order != 0 ? order : length - boundLength);
  }

  /** The one numeral for the value of a valid one, in the form that {@link #compare} takes. */
  public static String canonical(String numeral) {
    char[] text = numeral.toCharArray();
    int first = skipZeros(text, skipSign(text, 0, text.length), text.length);
    int point = skipDigits(text, first, text.length);
    int fractionDigits = fractionDigits(text, point, text.length);
    int end = fractionDigits == 0 ? point : point + 1 + fractionDigits;
    if (first == end) {
      return "0";
    }
    String digits = numeral.substring(first, end);
    String magnitude = first == point ? "0".concat(digits) : digits;
    return text[0] == '-' ? "-".concat(magnitude) : magnitude;
  }

  /** Whether the text is digits alone, which {@link #canonical} would leave as they are. */
  public static boolean isCanonicalNatural(char[] text, int start, int end) {
    return skipDigits(text, start, end) == end && (text[start] != '0' || end - start == 1);
  }

  /** The one numeral for a number. */
  public static String canonical(BigDecimal number) {
    return canonical(number.toPlainString());
  }

  private static int skipZeros(char[] text, int i, int end) {
    while (i < end && text[i] == '0') {
      i++;
    }
    return i;
  }

  private static int fractionDigits(char[] text, int point, int end) {
    while (end > point + 1 && text[end - 1] == '0') {
      end--;
    }
    return Math.max(0, end - point - 1);
  }
}

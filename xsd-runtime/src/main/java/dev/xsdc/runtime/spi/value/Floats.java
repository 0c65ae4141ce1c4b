package dev.xsdc.runtime.spi.value;

/** The numerals of {@code xs:float} and {@code xs:double}. */
public final class Floats {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final int LARGEST_EXACT_POWER = 22;
  private static final long LARGEST_EXACT_INTEGER = 1L << 53;
  private static final long FULL_MANTISSA = 100_000_000_000_000_000L;
  private static final int LARGEST_ESTIMATED_POWER = 280;

  /** Far above the relative error of an estimate, which takes at most 15 roundings. */
  private static final double ESTIMATE_ERROR = 1e-13;

  private Floats() {}

  /** The end of the numeral that begins at {@code start}, or -1 if none does. */
  public static int skipNumeral(char[] text, int start, int end, boolean xsd11) {
    int i = Decimals.skipNumeral(text, start, end);
    if (i < 0) {
      return skipSpecial(text, start, end, xsd11);
    }
    if (i == end || (text[i] | 0x20) != 'e') {
      return i;
    }
    int exponent = Decimals.skipSign(text, i + 1, end);
    i = Decimals.skipDigits(text, exponent, end);
    return i > exponent ? i : -1;
  }

  private static int skipSpecial(char[] text, int start, int end, boolean xsd11) {
    int i = Decimals.skipSign(text, start, end);
    boolean infinite = Lexical.startsWith(text, i, end, "INF") && (xsd11 || text[start] != '+');
    return infinite || Lexical.startsWith(text, start, end, "NaN") ? i + 3 : -1;
  }

  /** The value of a valid numeral, rounded to a float if {@code single}. */
  public static double parse(String numeral, boolean single) {
    if (numeral.endsWith("INF")) {
      return numeral.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return single ? (double) Float.parseFloat(numeral) : Double.parseDouble(numeral);
  }

  /**
   * A number that compares with {@code bound} as the value of a valid numeral does. Only a long
   * numeral that is very near the bound, or one of extreme size, has to be parsed in full.
   */
  public static double against(char[] text, int start, int end, double bound, boolean single) {
    int first = start;
    while (first < end && (text[first] == '0' || text[first] == '.')) {
      first++;
    }
    if (first == end || (text[first] | 0x20) == 'e') {
      return 0;
    } else if (bound == 0 && !single && end - start < 100 && isClearlyPositive(text, first, end)) {
      return 1;
    }
    long mantissa = 0;
    long power = 0;
    boolean exact = true;
    boolean inFraction = false;
    int i = Decimals.skipSign(text, start, end);
    for (; i < end && text[i] <= '9'; i++) {
      if (text[i] == '.') {
        inFraction = true;
      } else if (mantissa < FULL_MANTISSA) {
        mantissa = mantissa * 10 + (text[i] - '0');
        power -= inFraction ? 1 : 0;
      } else {
        exact &= text[i] == '0';
        power += inFraction ? 0 : 1;
      }
    }
    if (i < end && (text[i] | 0x20) != 'e') {
      return text[i] == 'N' ? Double.NaN : signed(text[start], Double.POSITIVE_INFINITY);
    }
    if (mantissa == 0) {
      return 0;
    }
    power += exponent(text, i + 1, end);
    for (; mantissa > LARGEST_EXACT_INTEGER && mantissa % 10 == 0; mantissa /= 10) {
      power++;
    }
    if (Math.abs(power) <= LARGEST_ESTIMATED_POWER) {
      double estimate = signed(text[start], scale((double) mantissa, (int) power));
      double low = estimate * (1 - ESTIMATE_ERROR);
      double high = estimate * (1 + ESTIMATE_ERROR);
      boolean clearOfBound = Math.max(low, high) < bound || Math.min(low, high) > bound;
      if (single ? (float) low == (float) high : clearOfBound) {
        return single ? (double) (float) estimate : estimate;
      }
      exact &= mantissa <= LARGEST_EXACT_INTEGER && Math.abs(power) <= LARGEST_EXACT_POWER;
      if (exact && !single) {
        return estimate;
      }
    }
    return parse(new String(text, start, end - start), single);
  }

  /** Zero is the commonest bound. A short numeral with a short exponent cannot round to it. */
  private static boolean isClearlyPositive(char[] text, int first, int end) {
    int last = end;
    while (last > first && Decimals.isDigit(text[last - 1])) {
      last--;
    }
    boolean tinyExponent = end - last > 2 && last > first && text[last - 1] == '-';
    return text[first] > '0' && text[first] <= '9' && !tinyExponent;
  }

  /**
   * The exponent that begins at {@code start}, if any; a huge one is cut to one that is as good.
   */
  private static long exponent(char[] text, int start, int end) {
    long exponent = 0;
    for (int i = Decimals.skipSign(text, start, end); i < end; i++) {
      exponent = Math.min(exponent * 10 + (text[i] - '0'), 1L << 40);
    }
    return start < end && text[start] == '-' ? -exponent : exponent;
  }

  private static double scale(double number, int power) {
    while (power != 0) {
      int step = Math.min(Math.abs(power), LARGEST_EXACT_POWER);
      number = power > 0 ? number * POWERS_OF_TEN[step] : number / POWERS_OF_TEN[step];
      power += power > 0 ? -step : step;
    }
    return number;
  }

  private static double signed(char first, double magnitude) {
    return first == '-' ? -magnitude : magnitude;
  }
}

package dev.xsdc.runtime.spi.value;

import java.math.BigDecimal;

/** The lexical forms of the duration types. The text has no outer spaces. */
final class Durations {
  /** The designators in their order, and for each the months or seconds in one unit. */
  private static final String DESIGNATORS = "YMDTHMS";

  private static final int[] UNITS = {12, 1, 86_400, 0, 3600, 60, 1};
  private static final int DAY = 2;
  private static final int TIME = 3;
  private static final int SECOND = 6;

  private Durations() {}

  static boolean isValid(Builtin type, char[] text, int start, int end) {
    int i = start < end && text[start] == '-' ? start + 1 : start;
    if (end - i < 3 || text[i++] != 'P') {
      return false;
    }
    int next = type == Builtin.DAY_TIME_DURATION ? DAY : 0;
    int last = type == Builtin.YEAR_MONTH_DURATION ? DAY - 1 : SECOND;
    while (i < end) {
      if (text[i] == 'T' && next <= TIME) {
        next = TIME + 1;
        i++;
      }
      int number = i;
      i = Decimals.skipDigits(text, i, end);
      boolean fraction =
          i > number && i + 1 < end && text[i] == '.' && Decimals.isDigit(text[i + 1]);
      if (fraction) {
        i = Decimals.skipDigits(text, i + 1, end);
      }
      int field = i > number && i < end ? DESIGNATORS.indexOf(text[i++], next) : -1;
      if (field < 0
          || field > last
          || (field >= TIME && next <= TIME)
          || (fraction && field != SECOND)) {
        return false;
      }
      next = field + 1;
    }
    return true;
  }

  /** The value of valid text. */
  static DurationValue parse(String text) {
    BigDecimal months = BigDecimal.ZERO;
    BigDecimal seconds = BigDecimal.ZERO;
    int field = 0;
    int number = text.indexOf('P') + 1;
    for (int i = number; i < text.length(); i++) {
      if (text.charAt(i) > '9') {
        field = DESIGNATORS.indexOf(text.charAt(i), field);
        if (field != TIME) {
          BigDecimal amount =
              new BigDecimal(text.substring(number, i)).multiply(BigDecimal.valueOf(UNITS[field]));
          months = field < DAY ? months.add(amount) : months;
          seconds = field < DAY ? seconds : seconds.add(amount);
        }
        number = i + 1;
      }
    }
    return text.charAt(0) == '-'
        ? new DurationValue(months.negate().toBigInteger(), seconds.negate())
        : new DurationValue(months.toBigInteger(), seconds);
  }
}

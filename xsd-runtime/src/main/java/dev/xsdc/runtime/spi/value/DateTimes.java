package dev.xsdc.runtime.spi.value;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The lexical forms of the date and time types. The text has no outer spaces. */
public final class DateTimes {
  private DateTimes() {}

  static boolean hasYear(Builtin primitive) {
    return primitive == Builtin.DATE
        || primitive == Builtin.DATE_TIME
        || primitive == Builtin.G_YEAR
        || primitive == Builtin.G_YEAR_MONTH;
  }

  static boolean hasMonth(Builtin primitive) {
    return primitive != Builtin.TIME && primitive != Builtin.G_YEAR && primitive != Builtin.G_DAY;
  }

  static boolean hasDay(Builtin primitive) {
    return primitive == Builtin.DATE
        || primitive == Builtin.DATE_TIME
        || primitive == Builtin.G_MONTH_DAY
        || primitive == Builtin.G_DAY;
  }

  static boolean hasTime(Builtin primitive) {
    return primitive == Builtin.DATE_TIME || primitive == Builtin.TIME;
  }

  static boolean isValid(Builtin primitive, char[] text, int start, int end, boolean xsd11) {
    int i = primitive == Builtin.TIME ? start : skipDate(primitive, text, start, end, xsd11);
    if (primitive == Builtin.DATE_TIME) {
      i = i >= 0 && i < end && text[i] == 'T' ? i + 1 : -1;
    }
    if (i >= 0 && hasTime(primitive)) {
      i = skipTime(text, i, end);
    }
    return i == end || (i >= 0 && isTimezone(text, i, end));
  }

  private static int skipDate(Builtin primitive, char[] text, int start, int end, boolean xsd11) {
    boolean signed = start < end && text[start] == '-';
    int i = signed ? start + 1 : start;
    int yearInCycle = 0;
    if (hasYear(primitive)) {
      int first = i;
      i = Decimals.skipDigits(text, first, end);
      if (i - first < 4 || (i - first > 4 && text[first] == '0')) {
        return -1;
      }
      // Leap years repeat every 400 years, so four digits decide.
      yearInCycle = twoDigits(text, i - 4) * 100 + twoDigits(text, i - 2);
      if (!xsd11 && yearInCycle == 0 && i - first == 4) {
        return -1;
      }
    } else if (!signed || (primitive == Builtin.G_DAY && (i == end || text[i++] != '-'))) {
      return -1;
    }
    int month = 1;
    if (hasMonth(primitive)) {
      month = field(text, i, end, '-');
      i += 3;
    }
    int day = 1;
    if (hasDay(primitive)) {
      day = field(text, i, end, '-');
      i += 3;
    }
    return month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysIn(month, yearInCycle))
        ? i
        : -1;
  }

  private static int skipTime(char[] text, int start, int end) {
    int second = field(text, start + 5, end, ':');
    if (second < 0 || second > 59) {
      return -1;
    }
    int hour = twoDigits(text, start);
    int minute = field(text, start + 2, end, ':');
    boolean fullHour = minute == 0 && second == 0;
    int i = start + 8;
    if (i + 1 < end && text[i] == '.' && Decimals.isDigit(text[i + 1])) {
      for (i++; i < end && Decimals.isDigit(text[i]); i++) {
        fullHour &= text[i] == '0';
      }
    }
    return hour >= 0 && hour <= (fullHour ? 24 : 23) && minute >= 0 && minute <= 59 ? i : -1;
  }

  private static boolean isTimezone(char[] text, int start, int end) {
    if (end - start != 6) {
      return end - start == 1 && text[start] == 'Z';
    }
    int hours = field(text, start, end, text[start] == '+' ? '+' : '-');
    int minutes = field(text, start + 3, end, ':');
    return hours >= 0 && minutes >= 0 && minutes <= 59 && hours * 60 + minutes <= 14 * 60;
  }

  /** Whether valid text has a time zone. */
  public static boolean hasTimezone(char[] text, int start, int end) {
    return text[end - 1] == 'Z'
        || (end - start > 6
            && text[end - 3] == ':'
            && (text[end - 6] == '+' || text[end - 6] == '-'));
  }

  /**
   * Whether valid text that begins with a year has one from {@code min} to {@code max}, in 1 to
   * 9999.
   */
  public static boolean hasYearBetween(char[] text, int start, int end, int min, int max) {
    if (Decimals.skipDigits(text, start, end) != start + 4) {
      return false;
    }
    int year = twoDigits(text, start) * 100 + twoDigits(text, start + 2);
    return year >= min && year <= max;
  }

  /** The value of valid text. */
  static DateTimeValue parse(Builtin primitive, String lexical) {
    char[] text = lexical.toCharArray();
    int end = text.length;
    int timezone = DateTimeValue.NO_TIMEZONE;
    if (text[end - 1] == 'Z') {
      timezone = 0;
      end--;
    } else if (hasTimezone(text, 0, end)) {
      end -= 6;
      timezone = twoDigits(text, end + 1) * 60 + twoDigits(text, end + 4);
      timezone = text[end] == '-' ? -timezone : timezone;
    }
    int hour = 0;
    int minute = 0;
    BigDecimal second = BigDecimal.ZERO;
    if (hasTime(primitive)) {
      int time = lexical.indexOf('T') + 1;
      hour = twoDigits(text, time);
      minute = twoDigits(text, time + 3);
      second = new BigDecimal(text, time + 6, end - time - 6);
      end = time - 1;
    }
    int day = hasDay(primitive) ? twoDigits(text, end - 2) : 1;
    end -= hasDay(primitive) ? 3 : 0;
    int month = hasMonth(primitive) ? twoDigits(text, end - 2) : 1;
    end -= hasMonth(primitive) ? 3 : 0;
    BigInteger year =
        hasYear(primitive) ? new BigInteger(lexical.substring(0, end)) : BigInteger.ONE;
    DateTimeValue value = new DateTimeValue(year, month, day, hour, minute, second, timezone);
    return (hour == 24 ? DateTimeValue.ofLocalSeconds(value.localSeconds(), timezone) : value)
        .as(primitive);
  }

  /** The length of a month, in a year that is given modulo 400 or a multiple of that. */
  static int daysIn(int month, int year) {
    if (month != 2) {
      return 30 + ((month + month / 8) & 1);
    }
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
  }

  /** The two digits after a separator, or -1. */
  private static int field(char[] text, int i, int end, char separator) {
    return i + 2 < end && text[i] == separator ? twoDigits(text, i + 1) : -1;
  }

  private static int twoDigits(char[] text, int i) {
    return Decimals.isDigit(text[i]) && Decimals.isDigit(text[i + 1])
        ? (text[i] - '0') * 10 + (text[i + 1] - '0')
        : -1;
  }
}

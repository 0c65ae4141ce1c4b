package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.value.XmlNames;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.List;
import java.util.Locale;

/** Suggests how to mend text that is not a value of a built-in type. */
final class BuiltinHints {
  static final String BAD_PADDING = "It is cut short or wrongly padded";

  private BuiltinHints() {}

  static String character(long position, int c) {
    return "Character " + position + " is " + Suggestions.quote(Character.toString(c));
  }

  static String digitCount(long digits) {
    return "It has " + digits + (digits == 1 ? " digit" : " digits");
  }

  /** A sentence, or "". */
  static String of(Builtin type, String text, ValueContext context) {
    String hint =
        text.length() > Suggestions.LONGEST_COMPARED ? "" : nearMiss(type, text, context.xsd11());
    return hint.isEmpty() ? flaw(type, text, context) : hint;
  }

  /** Where text is wrong that may be too long to show, or to search by eye. */
  private static String flaw(Builtin type, String text, ValueContext context) {
    boolean binary = type == Builtin.HEX_BINARY || type == Builtin.BASE64_BINARY;
    if (!binary && !(type.derivesFrom(Builtin.NAME) || type == Builtin.NMTOKEN)) {
      return "";
    }
    boolean modernNames = context.xsd11() || context.xml11();
    for (int i = 0, position = 1; i < text.length(); position++) {
      int c = text.codePointAt(i);
      if (!mayContain(type, c, modernNames)) {
        return character(position, c);
      }
      i += Character.charCount(c);
    }
    if (type == Builtin.BASE64_BINARY) {
      return BAD_PADDING;
    }
    return binary ? digitCount(text.length()) : "";
  }

  private static boolean mayContain(Builtin type, int c, boolean modernNames) {
    return switch (type) {
      case HEX_BINARY -> c < 0x80 && Character.digit(c, 16) >= 0;
      case BASE64_BINARY -> (c < 0x80 && Character.isLetterOrDigit(c)) || "+/= ".indexOf(c) >= 0;
      default -> c == ':' ? !type.derivesFrom(Builtin.NCNAME) : XmlNames.isPart(c, modernNames);
    };
  }

  private static String nearMiss(Builtin type, String text, boolean xsd11) {
    if (!xsd11 && Lexical.parse(type, text, true) != null) {
      return "XSD 1.1 would accept it";
    }
    for (String candidate : repairs(type.primitive(), text)) {
      if (Lexical.parse(type, candidate, xsd11) != null) {
        return Suggestions.offer(candidate);
      }
    }
    return type == Builtin.DATE || type.primitive() == Builtin.DATE_TIME ? missingDay(text) : "";
  }

  /** Says so if the text begins with a day that its month does not have. */
  private static String missingDay(String text) {
    if (text.length() < 10 || Lexical.parse(Builtin.DATE, text.substring(0, 10), true) != null) {
      return "";
    }
    String month = text.substring(0, 7);
    boolean wellFormed =
        Lexical.parse(Builtin.G_YEAR_MONTH, month, true) != null
            && Lexical.parse(Builtin.G_DAY, "--" + text.substring(7, 10), true) != null;
    return wellFormed ? month + " has no day " + text.substring(8, 10) : "";
  }

  /** What the text would be without one of the slips that are common for its type. */
  private static List<String> repairs(Builtin primitive, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    String upper = text.toUpperCase(Locale.ROOT);
    return switch (primitive) {
      case BOOLEAN ->
          List.of(lower, lower.equals("yes") ? "true" : lower.equals("no") ? "false" : "");
      case DECIMAL, FLOAT, DOUBLE ->
          List.of(
              withoutSeparators(text),
              upper.replace("INFINITY", "INF"),
              upper.replace("NAN", "NaN"),
              wholePart(text),
              text.lastIndexOf(',') == text.length() - 4 ? text.replace(",", "") : "");
      case DURATION ->
          List.of(upper, "P" + upper, upper.replace("P", "PT"), upper.replace("D", "DT"));
      case DATE ->
          List.of(
              isoDate(text),
              text.length() > 10 && !Decimals.isDigit(text.charAt(10))
                  ? text.substring(0, 10)
                  : "");
      case DATE_TIME -> {
        String joined = upper.replace(' ', 'T');
        yield List.of(joined, joined + ":00", isoDate(text) + "T00:00:00");
      }
      case TIME -> List.of(text + ":00", "0" + text, "0" + text + ":00");
      case STRING -> List.of(text.replace('_', '-'));
      default -> List.of();
    };
  }

  /** Drops the marks between thousands, and takes a last lone comma for the decimal point. */
  private static String withoutSeparators(String number) {
    String digits = number.replace(" ", "").replace("\u00A0", "").replace("'", "");
    int comma = digits.lastIndexOf(',');
    boolean decimalComma = comma > digits.lastIndexOf('.') && comma == digits.indexOf(',');
    return decimalComma ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
  }

  /** The integer that a numeral with a fraction of zeros stands for, or "". */
  private static String wholePart(String number) {
    char[] text = number.toCharArray();
    return Lexical.isValid(Builtin.DECIMAL, text, 0, text.length, true, true)
        ? Decimals.canonical(number)
        : "";
  }

  /** Rewrites YYYYMMDD, YYYY/M/D, D.M.YYYY and, where the order is certain, D/M/YYYY. */
  private static String isoDate(String text) {
    if (text.length() > 10) {
      return "";
    }
    String[] parts = text.replace('/', '-').replace('.', '-').split("-", -1);
    if (parts.length != 3) {
      return text.length() == 8
          ? text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6)
          : "";
    }
    for (int i = 0; i < 3; i++) {
      parts[i] = parts[i].length() == 1 ? "0" + parts[i] : parts[i];
    }
    if (parts[0].length() == 4) {
      return String.join("-", parts);
    } else if (text.contains(".") || parts[0].compareTo("12") > 0) {
      return parts[2] + "-" + parts[1] + "-" + parts[0];
    }
    return parts[1].compareTo("12") > 0 ? parts[2] + "-" + parts[0] + "-" + parts[1] : "";
  }
}

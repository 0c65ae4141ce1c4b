package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.Lexical;
import java.util.List;
import java.util.Locale;
import javax.xml.namespace.QName;

/** Says why text is not a value of a built-in type. */
final class BuiltinFaults {
  private static final String LEXICAL = "cvc-datatype-valid.1.2.1";

  private BuiltinFaults() {}

  static Fault of(Builtin type, String text, ValueContext context) {
    String found = Fault.is(text);
    char[] chars = text.toCharArray();
    if (type.derivesFrom(Builtin.INTEGER)
        && Lexical.isValid(Builtin.INTEGER, chars, 0, chars.length, true, true)) {
      String min = Lexical.minimum(type);
      return min != null && Decimals.compare(chars, 0, chars.length, min) < 0
          ? Fault.of("cvc-minInclusive-valid", "be at least " + min, found, "")
          : Fault.of("cvc-maxInclusive-valid", "be at most " + Lexical.maximum(type), found, "");
    }
    if (type == Builtin.DATE_TIME_STAMP && BuiltinType.DATE_TIME.accepts(text, context)) {
      return TimezoneRule.required().fault(BuiltinType.DATE_TIME.value(text, context), context);
    }
    if (Lexical.parse(type, text, context.xsd11()) instanceof QName name) {
      String prefix = Suggestions.quote(name.getPrefix());
      return Fault.of(
          LEXICAL, "have a declared prefix", found + ", and " + prefix + " is not declared", "");
    }
    if (type == Builtin.ERROR) {
      return Fault.of(
          "cvc-datatype-valid.1.2.3", "not occur here (its type is xs:error)", found, "");
    }
    String hint =
        text.length() > Suggestions.LONGEST_COMPARED ? "" : hint(type, text, context.xsd11());
    return Fault.of(LEXICAL, "be " + description(type), found, hint);
  }

  private static String description(Builtin type) {
    return switch (type) {
      case BOOLEAN -> "true, false, 1 or 0";
      case DECIMAL -> "a decimal number";
      case FLOAT, DOUBLE -> "a number";
      case DURATION -> "a duration such as P1Y2M3DT4H5M6S";
      case YEAR_MONTH_DURATION -> "a duration in years and months such as P1Y2M";
      case DAY_TIME_DURATION -> "a duration in days and time such as P3DT4H5M6S";
      case DATE_TIME -> "a date and time (YYYY-MM-DDThh:mm:ss)";
      case DATE_TIME_STAMP -> "a date and time with a time zone (YYYY-MM-DDThh:mm:ssZ)";
      case TIME -> "a time (hh:mm:ss)";
      case DATE -> "a date (YYYY-MM-DD)";
      case G_YEAR_MONTH -> "a year and month (YYYY-MM)";
      case G_YEAR -> "a year (YYYY)";
      case G_MONTH_DAY -> "a month and day (--MM-DD)";
      case G_DAY -> "a day of the month (---DD)";
      case G_MONTH -> "a month (--MM)";
      case HEX_BINARY -> "pairs of hexadecimal digits";
      case BASE64_BINARY -> "base64 data";
      case ANY_URI -> "a URI";
      case QNAME, NOTATION -> "an XML name with at most one prefix";
      case LANGUAGE -> "a language tag such as en or en-GB";
      case NMTOKEN -> "a name token (letters, digits and . - _ : with no space)";
      case NAME -> "an XML name (a letter first, and no space)";
      case NCNAME, ID, IDREF, ENTITY -> "an XML name (a letter first, and no space or colon)";
      default -> "an integer";
    };
  }

  private static String hint(Builtin type, String text, boolean xsd11) {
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
              wholePart(text));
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

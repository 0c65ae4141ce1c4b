package dev.xsdc.runtime.spi.value;

import java.math.BigDecimal;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The lexical spaces of the built-in atomic types, and their mappings to values. */
public final class Lexical {
  private Lexical() {}

  /**
   * The value of any text, after the type's whitespace normalization; null if it has none. A QName
   * comes with its prefix, and without a namespace.
   */
  public static @Nullable Object parse(Builtin type, String text, boolean xsd11) {
    String normalized = Whitespace.of(type).normalize(text);
    return isValid(type, normalized.toCharArray(), 0, normalized.length(), xsd11, xsd11)
        ? valueOf(type, normalized)
        : null;
  }

  /**
   * Whether text with no outer spaces is in the lexical space of an atomic type.
   *
   * @param modernNames see {@link XmlNames}
   */
  public static boolean isValid(
      Builtin type, char[] text, int start, int end, boolean xsd11, boolean modernNames) {
    return switch (type) {
      case ANY_SIMPLE_TYPE, ANY_ATOMIC_TYPE, UNTYPED_ATOMIC, STRING, NORMALIZED_STRING, TOKEN ->
          true;
      case LANGUAGE -> XmlNames.isLanguage(text, start, end);
      case NMTOKEN -> XmlNames.isNmtoken(text, start, end, modernNames);
      case NAME -> XmlNames.isName(text, start, end, modernNames);
      case NCNAME, ID, IDREF, ENTITY -> XmlNames.isNCName(text, start, end, modernNames);
      case QNAME, NOTATION -> XmlNames.isQName(text, start, end, modernNames);
      case BOOLEAN -> isBoolean(text, start, end);
      case DECIMAL -> Decimals.skipNumeral(text, start, end) == end;
      case FLOAT, DOUBLE -> Floats.skipNumeral(text, start, end, xsd11) == end;
      case DURATION, YEAR_MONTH_DURATION, DAY_TIME_DURATION ->
          Durations.isValid(type, text, start, end);
      case DATE_TIME, TIME, DATE, G_YEAR_MONTH, G_YEAR, G_MONTH_DAY, G_DAY, G_MONTH ->
          DateTimes.isValid(type, text, start, end, xsd11);
      case DATE_TIME_STAMP ->
          DateTimes.isValid(Builtin.DATE_TIME, text, start, end, xsd11)
              && DateTimes.hasTimezone(text, start, end);
      case HEX_BINARY -> Binaries.isHex(text, start, end);
      case BASE64_BINARY -> Binaries.base64Length(text, start, end) >= 0;
      case ANY_URI -> xsd11 || UriReferences.isValid(text, start, end);
      case NMTOKENS, IDREFS, ENTITIES, ERROR -> false;
      default -> Decimals.isInteger(text, start, end) && isInRange(type, text, start, end);
    };
  }

  /** The value of normalized, valid text; see {@link AtomicValue} for its class. */
  public static Object valueOf(Builtin type, String text) {
    return switch (type.primitive()) {
      case BOOLEAN -> text.equals("true") || text.equals("1");
      case DECIMAL -> new BigDecimal(text);
      case FLOAT -> Float.valueOf((float) Floats.parse(text, true));
      case DOUBLE -> Double.valueOf(Floats.parse(text, false));
      case DURATION -> Durations.parse(text);
      case DATE_TIME, TIME, DATE, G_YEAR_MONTH, G_YEAR, G_MONTH_DAY, G_DAY, G_MONTH ->
          DateTimes.parse(type.primitive(), text);
      case HEX_BINARY, BASE64_BINARY -> Binaries.parse(type, text);
      case QNAME, NOTATION -> {
        int colon = text.indexOf(':');
        yield new QName("", text.substring(colon + 1), text.substring(0, Math.max(colon, 0)));
      }
      default -> text;
    };
  }

  /** The least value of a built-in integer type; null if there is none, or for another type. */
  public static @Nullable String minimum(Builtin type) {
    return switch (type) {
      case LONG -> "-9223372036854775808";
      case INT -> "-2147483648";
      case SHORT -> "-32768";
      case BYTE -> "-128";
      case NON_NEGATIVE_INTEGER, UNSIGNED_LONG, UNSIGNED_INT, UNSIGNED_SHORT, UNSIGNED_BYTE -> "0";
      case POSITIVE_INTEGER -> "1";
      default -> null;
    };
  }

  /** The greatest value of a built-in integer type; null if there is none, or for another type. */
  public static @Nullable String maximum(Builtin type) {
    return switch (type) {
      case LONG -> "9223372036854775807";
      case INT -> "2147483647";
      case SHORT -> "32767";
      case BYTE -> "127";
      case UNSIGNED_LONG -> "18446744073709551615";
      case UNSIGNED_INT -> "4294967295";
      case UNSIGNED_SHORT -> "65535";
      case UNSIGNED_BYTE -> "255";
      case NON_POSITIVE_INTEGER -> "0";
      case NEGATIVE_INTEGER -> "-1";
      default -> null;
    };
  }

  private static boolean isInRange(Builtin type, char[] text, int start, int end) {
    String min = minimum(type);
    String max = maximum(type);
    if (text[start] > '0' && (max == null || end - start < max.length())) {
      return type != Builtin.NEGATIVE_INTEGER;
    }
    return (min == null || Decimals.compare(text, start, end, min) >= 0)
        && (max == null || Decimals.compare(text, start, end, max) <= 0);
  }

  private static boolean isBoolean(char[] text, int start, int end) {
    return switch (end - start) {
      case 1 -> text[start] == '0' || text[start] == '1';
      case 4 -> startsWith(text, start, end, "true");
      case 5 -> startsWith(text, start, end, "false");
      default -> false;
    };
  }

  static boolean startsWith(char[] text, int start, int end, String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (start + i >= end || text[start + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}

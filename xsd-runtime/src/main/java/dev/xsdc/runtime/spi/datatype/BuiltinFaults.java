package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.List;
import java.util.Map;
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
              .ofFacet("minInclusive", min)
          : Fault.of("cvc-maxInclusive-valid", "be at most " + Lexical.maximum(type), found, "")
              .ofFacet("maxInclusive", String.valueOf(Lexical.maximum(type)));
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

    return lexical(type, text, BuiltinHints.of(type, text, context));
  }

  static Fault lexical(Builtin type, String text, String hint) {
    return Fault.of(LEXICAL, "be " + description(type), Fault.is(text), hint)
        .with(Map.of("type", List.of(type.localName())));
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
}

package dev.xsdc.runtime.spi.datatype;

import static dev.xsdc.runtime.spi.value.Whitespace.skipLeading;
import static dev.xsdc.runtime.spi.value.Whitespace.skipTrailing;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.Floats;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The built-in atomic types and the special ones. The code for each family loads on first use. */
public final class BuiltinType extends SimpleType {
  private static final Map<Builtin, SimpleType> ALL = new HashMap<>();

  public static final SimpleType ANY_SIMPLE_TYPE = define(Builtin.ANY_SIMPLE_TYPE);
  public static final SimpleType ANY_ATOMIC_TYPE = define(Builtin.ANY_ATOMIC_TYPE);
  public static final SimpleType UNTYPED_ATOMIC = define(Builtin.UNTYPED_ATOMIC);
  public static final SimpleType STRING = define(Builtin.STRING);
  public static final SimpleType BOOLEAN = define(Builtin.BOOLEAN);
  public static final SimpleType DECIMAL = define(Builtin.DECIMAL);
  public static final SimpleType FLOAT = define(Builtin.FLOAT);
  public static final SimpleType DOUBLE = define(Builtin.DOUBLE);
  public static final SimpleType DURATION = define(Builtin.DURATION);
  public static final SimpleType DATE_TIME = define(Builtin.DATE_TIME);
  public static final SimpleType TIME = define(Builtin.TIME);
  public static final SimpleType DATE = define(Builtin.DATE);
  public static final SimpleType G_YEAR_MONTH = define(Builtin.G_YEAR_MONTH);
  public static final SimpleType G_YEAR = define(Builtin.G_YEAR);
  public static final SimpleType G_MONTH_DAY = define(Builtin.G_MONTH_DAY);
  public static final SimpleType G_DAY = define(Builtin.G_DAY);
  public static final SimpleType G_MONTH = define(Builtin.G_MONTH);
  public static final SimpleType HEX_BINARY = define(Builtin.HEX_BINARY);
  public static final SimpleType BASE64_BINARY = define(Builtin.BASE64_BINARY);
  public static final SimpleType ANY_URI = define(Builtin.ANY_URI);
  public static final SimpleType QNAME = define(Builtin.QNAME);
  public static final SimpleType NOTATION = define(Builtin.NOTATION);
  public static final SimpleType NORMALIZED_STRING = define(Builtin.NORMALIZED_STRING);
  public static final SimpleType TOKEN = define(Builtin.TOKEN);
  public static final SimpleType LANGUAGE = define(Builtin.LANGUAGE);
  public static final SimpleType NMTOKEN = define(Builtin.NMTOKEN);
  public static final SimpleType NAME = define(Builtin.NAME);
  public static final SimpleType NCNAME = define(Builtin.NCNAME);
  public static final SimpleType ID = define(Builtin.ID);
  public static final SimpleType IDREF = define(Builtin.IDREF);
  public static final SimpleType ENTITY = define(Builtin.ENTITY);
  public static final SimpleType INTEGER = define(Builtin.INTEGER);
  public static final SimpleType NON_POSITIVE_INTEGER = define(Builtin.NON_POSITIVE_INTEGER);
  public static final SimpleType NEGATIVE_INTEGER = define(Builtin.NEGATIVE_INTEGER);
  public static final SimpleType LONG = define(Builtin.LONG);
  public static final SimpleType INT = define(Builtin.INT);
  public static final SimpleType SHORT = define(Builtin.SHORT);
  public static final SimpleType BYTE = define(Builtin.BYTE);
  public static final SimpleType NON_NEGATIVE_INTEGER = define(Builtin.NON_NEGATIVE_INTEGER);
  public static final SimpleType UNSIGNED_LONG = define(Builtin.UNSIGNED_LONG);
  public static final SimpleType UNSIGNED_INT = define(Builtin.UNSIGNED_INT);
  public static final SimpleType UNSIGNED_SHORT = define(Builtin.UNSIGNED_SHORT);
  public static final SimpleType UNSIGNED_BYTE = define(Builtin.UNSIGNED_BYTE);
  public static final SimpleType POSITIVE_INTEGER = define(Builtin.POSITIVE_INTEGER);
  public static final SimpleType YEAR_MONTH_DURATION = define(Builtin.YEAR_MONTH_DURATION);
  public static final SimpleType DAY_TIME_DURATION = define(Builtin.DAY_TIME_DURATION);
  public static final SimpleType DATE_TIME_STAMP = define(Builtin.DATE_TIME_STAMP);
  public static final SimpleType ERROR = define(Builtin.ERROR);

  private final Builtin builtin;
  private final Whitespace whitespace;
  private final boolean acceptsEverything;
  private final boolean hasDigits;
  private final boolean hasPrefix;
  private final boolean isString;
  private final String keyStart;

  private BuiltinType(Builtin builtin) {
    this.builtin = builtin;
    whitespace = Whitespace.of(builtin);
    acceptsEverything = whitespace != Whitespace.COLLAPSE || builtin == Builtin.TOKEN;
    Builtin primitive = builtin.primitive();
    hasDigits =
        primitive.compareTo(Builtin.DECIMAL) >= 0 && primitive.compareTo(Builtin.G_MONTH) <= 0;
    isString = primitive.compareTo(Builtin.STRING) <= 0;
    keyStart = Keys.of(primitive, "");
    hasPrefix = builtin == Builtin.QNAME || builtin == Builtin.NOTATION;
  }

  private static SimpleType define(Builtin builtin) {
    SimpleType type = new BuiltinType(builtin);
    ALL.put(builtin, type);
    return type;
  }

  /** Any built-in type, a list type too. */
  public static SimpleType of(Builtin builtin) {
    if (builtin == Builtin.NMTOKENS) {
      return ListType.NMTOKENS;
    } else if (builtin == Builtin.IDREFS) {
      return ListType.IDREFS;
    }
    return builtin == Builtin.ENTITIES
        ? ListType.ENTITIES
        : Objects.requireNonNull(ALL.get(builtin));
  }

  @Override
  public Builtin builtin() {
    return builtin;
  }

  @Override
  public boolean acceptsEverything() {
    return acceptsEverything;
  }

  @Override
  public boolean accepts(char[] text, int start, int end, ValueContext context) {
    if (acceptsEverything) {
      return true;
    }
    start = skipLeading(text, start, end);
    end = skipTrailing(text, start, end);
    boolean xsd11 = context.xsd11();
    // The names of XML 1.1 include all those of XML 1.0, so its version seldom needs to be asked.
    if (!Lexical.isValid(builtin, text, start, end, xsd11, xsd11)
        && (xsd11
            || !context.xml11()
            || !Lexical.isValid(builtin, text, start, end, false, true))) {
      return false;
    }
    if (hasDigits && end - start > context.limit(Limit.DIGITS)) {
      refuseTooManyDigits(text, start, end, context.limit(Limit.DIGITS));
    }
    return !hasPrefix || isPrefixBound(text, start, end, context);
  }

  /** Reads a list of floating-point numbers, such as coordinates, in a single pass. */
  @Override
  public int countItems(char[] text, int start, int end, ValueContext context) {
    if (builtin != Builtin.DOUBLE && builtin != Builtin.FLOAT) {
      return super.countItems(text, start, end, context);
    }
    boolean xsd11 = context.xsd11();
    int limit = context.limit(Limit.DIGITS);
    int count = 0;
    for (int i = skipLeading(text, start, end); i < end; count++) {
      int itemEnd = Floats.skipNumeral(text, i, end, xsd11);
      if (itemEnd < 0 || (itemEnd < end && !Whitespace.isSpace(text[itemEnd]))) {
        return -1;
      }
      if (itemEnd - i > limit) {
        refuseTooManyDigits(text, i, itemEnd, limit);
      }
      i = skipLeading(text, itemEnd, end);
    }
    return count;
  }

  /**
   * Arithmetic takes more than linear time, so the digits of each number in the text are bounded.
   */
  private static void refuseTooManyDigits(char[] text, int start, int end, int limit) {
    int digits = 0;
    for (int i = start; i < end; i++) {
      digits = Decimals.isDigit(text[i]) ? digits + 1 : text[i] == '.' ? digits : 0;
      if (digits > limit) {
        throw Limit.DIGITS.exceeded(limit);
      }
    }
  }

  private static boolean isPrefixBound(char[] text, int start, int end, ValueContext context) {
    for (int i = start; i < end; i++) {
      if (text[i] == ':') {
        return namespace(new String(text, start, i - start), context) != null;
      }
    }
    return true;
  }

  private static @Nullable String namespace(String prefix, ValueContext context) {
    String namespace = prefix.equals("xml") ? XMLConstants.XML_NS_URI : context.namespace(prefix);
    return namespace == null || namespace.isEmpty() ? null : namespace;
  }

  @Override
  public Fault diagnose(String text, ValueContext context) {
    return BuiltinFaults.of(builtin, whitespace.normalize(text), context);
  }

  @Override
  public SimpleValue value(String text, ValueContext context) {
    String normalized = whitespace.normalize(text);
    Object value = acceptsEverything ? normalized : Lexical.valueOf(builtin, normalized);
    if (hasPrefix) {
      QName name = (QName) value;
      value =
          new QName(namespace(name.getPrefix(), context), name.getLocalPart(), name.getPrefix());
    }
    return new SimpleValue(normalized, List.of(new AtomicValue(builtin, value)), false, -1);
  }

  @Override
  public boolean isOwnKey(char[] text, int start, int end) {
    return isString && whitespace.isNormal(text, start, end);
  }

  @Override
  public void writeKey(char[] text, int start, int end, ValueContext context, KeyWriter out) {
    Builtin primitive = builtin.primitive();
    if (primitive == Builtin.DECIMAL
        ? Decimals.isCanonicalNatural(text, start, end)
        : primitive == Builtin.ANY_URI && whitespace.isNormal(text, start, end)) {
      out.append(keyStart).append(text, start, end);
    } else if (hasPrefix && whitespace.isNormal(text, start, end)) {
      writeNameKey(text, start, end, context, out.append(keyStart));
    } else {
      super.writeKey(text, start, end, context, out);
    }
  }

  /** The form is that of {@link QName#toString}. */
  private static void writeNameKey(
      char[] text, int start, int end, ValueContext context, KeyWriter out) {
    int local = end;
    while (local > start && text[local - 1] != ':') {
      local--;
    }
    String namespace =
        namespace(local == start ? "" : new String(text, start, local - 1 - start), context);
    if (namespace != null) {
      out.append("{").append(namespace).append("}");
    }
    out.append(text, local, end);
  }

  @Override
  public @Nullable ValueStream stream() {
    return ValueStream.of(this, whitespace);
  }

  @Override
  public String key(String text, ValueContext context) {
    Builtin primitive = builtin.primitive();
    if (acceptsEverything || primitive == Builtin.STRING || primitive == Builtin.ANY_URI) {
      return Keys.of(primitive, whitespace.normalize(text));
    }
    return primitive == Builtin.DECIMAL
        ? Keys.of(primitive, Decimals.canonical(text.trim()))
        : super.key(text, context);
  }
}

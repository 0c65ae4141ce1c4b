package dev.xsdc.runtime.spi.value;

import org.jspecify.annotations.Nullable;

/** The built-in simple types of XSD 1.1, and XPath's {@code xs:untypedAtomic}. */
public enum Builtin {
  ANY_SIMPLE_TYPE("anySimpleType", null),
  ANY_ATOMIC_TYPE("anyAtomicType", ANY_SIMPLE_TYPE),
  UNTYPED_ATOMIC("untypedAtomic", ANY_ATOMIC_TYPE),
  STRING("string", ANY_ATOMIC_TYPE),
  BOOLEAN("boolean", ANY_ATOMIC_TYPE),
  DECIMAL("decimal", ANY_ATOMIC_TYPE),
  FLOAT("float", ANY_ATOMIC_TYPE),
  DOUBLE("double", ANY_ATOMIC_TYPE),
  DURATION("duration", ANY_ATOMIC_TYPE),
  DATE_TIME("dateTime", ANY_ATOMIC_TYPE),
  TIME("time", ANY_ATOMIC_TYPE),
  DATE("date", ANY_ATOMIC_TYPE),
  G_YEAR_MONTH("gYearMonth", ANY_ATOMIC_TYPE),
  G_YEAR("gYear", ANY_ATOMIC_TYPE),
  G_MONTH_DAY("gMonthDay", ANY_ATOMIC_TYPE),
  G_DAY("gDay", ANY_ATOMIC_TYPE),
  G_MONTH("gMonth", ANY_ATOMIC_TYPE),
  HEX_BINARY("hexBinary", ANY_ATOMIC_TYPE),
  BASE64_BINARY("base64Binary", ANY_ATOMIC_TYPE),
  ANY_URI("anyURI", ANY_ATOMIC_TYPE),
  QNAME("QName", ANY_ATOMIC_TYPE),
  NOTATION("NOTATION", ANY_ATOMIC_TYPE),
  NORMALIZED_STRING("normalizedString", STRING),
  TOKEN("token", NORMALIZED_STRING),
  LANGUAGE("language", TOKEN),
  NMTOKEN("NMTOKEN", TOKEN),
  NAME("Name", TOKEN),
  NCNAME("NCName", NAME),
  ID("ID", NCNAME),
  IDREF("IDREF", NCNAME),
  ENTITY("ENTITY", NCNAME),
  INTEGER("integer", DECIMAL),
  NON_POSITIVE_INTEGER("nonPositiveInteger", INTEGER),
  NEGATIVE_INTEGER("negativeInteger", NON_POSITIVE_INTEGER),
  LONG("long", INTEGER),
  INT("int", LONG),
  SHORT("short", INT),
  BYTE("byte", SHORT),
  NON_NEGATIVE_INTEGER("nonNegativeInteger", INTEGER),
  UNSIGNED_LONG("unsignedLong", NON_NEGATIVE_INTEGER),
  UNSIGNED_INT("unsignedInt", UNSIGNED_LONG),
  UNSIGNED_SHORT("unsignedShort", UNSIGNED_INT),
  UNSIGNED_BYTE("unsignedByte", UNSIGNED_SHORT),
  POSITIVE_INTEGER("positiveInteger", NON_NEGATIVE_INTEGER),
  YEAR_MONTH_DURATION("yearMonthDuration", DURATION),
  DAY_TIME_DURATION("dayTimeDuration", DURATION),
  DATE_TIME_STAMP("dateTimeStamp", DATE_TIME),
  NMTOKENS("NMTOKENS", ANY_SIMPLE_TYPE),
  IDREFS("IDREFS", ANY_SIMPLE_TYPE),
  ENTITIES("ENTITIES", ANY_SIMPLE_TYPE),
  ERROR("error", ANY_SIMPLE_TYPE);

  private final String localName;
  private final @Nullable Builtin base;
  private final Builtin primitive;

  Builtin(String localName, @Nullable Builtin base) {
    this.localName = localName;
    this.base = base;
    boolean belowSpecialType = base == null || base.base == null || base.base.base == null;
    this.primitive = base == null || belowSpecialType ? this : base.primitive;
  }

  /** The name in the XML Schema namespace. */
  public String localName() {
    return localName;
  }

  /** The base type; null for {@code anySimpleType}. */
  public @Nullable Builtin base() {
    return base;
  }

  /** The primitive ancestor of an atomic type; any other type itself. */
  public Builtin primitive() {
    return primitive;
  }

  /** Whether this is {@code ancestor} or is derived from it. */
  public boolean derivesFrom(Builtin ancestor) {
    for (Builtin type = this; type != null; type = type.base) {
      if (type == ancestor) {
        return true;
      }
    }
    return false;
  }

  /** The type with this local name, or null. */
  public static @Nullable Builtin named(String localName) {
    for (Builtin type : values()) {
      if (type.localName.equals(localName)) {
        return type;
      }
    }
    return null;
  }
}

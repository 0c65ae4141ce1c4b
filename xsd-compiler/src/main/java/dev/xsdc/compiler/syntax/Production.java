package dev.xsdc.compiler.syntax;

/** An element of XML Schema in one of the places where it may stand. */
enum Production {
  SCHEMA("schema"),
  ANNOTATION("annotation"),
  APPINFO("appinfo"),
  DOCUMENTATION("documentation"),
  INCLUDE("include"),
  IMPORT("import"),
  REDEFINE("redefine"),
  OVERRIDE("override"),
  DEFAULT_OPEN_CONTENT("defaultOpenContent"),
  NOTATION("notation"),
  TOP_ELEMENT("element"),
  LOCAL_ELEMENT("element"),
  ELEMENT_IN_ALL("element"),
  ALTERNATIVE("alternative"),
  UNIQUE("unique"),
  KEY("key"),
  KEYREF("keyref"),
  SELECTOR("selector"),
  FIELD("field"),
  TOP_ATTRIBUTE("attribute"),
  LOCAL_ATTRIBUTE("attribute"),
  TOP_ATTRIBUTE_GROUP("attributeGroup"),
  ATTRIBUTE_GROUP_REFERENCE("attributeGroup"),
  ANY_ATTRIBUTE("anyAttribute"),
  TOP_GROUP("group"),
  GROUP_REFERENCE("group"),
  GROUP_IN_ALL("group"),
  ALL("all"),
  CHOICE("choice"),
  SEQUENCE("sequence"),
  NAMED_ALL("all"),
  NAMED_CHOICE("choice"),
  NAMED_SEQUENCE("sequence"),
  ANY("any"),
  ANY_IN_ALL("any"),
  OPEN_CONTENT("openContent"),
  OPEN_WILDCARD("any"),
  TOP_COMPLEX_TYPE("complexType"),
  LOCAL_COMPLEX_TYPE("complexType"),
  SIMPLE_CONTENT("simpleContent"),
  SIMPLE_CONTENT_RESTRICTION("restriction"),
  SIMPLE_CONTENT_EXTENSION("extension"),
  COMPLEX_CONTENT("complexContent"),
  COMPLEX_CONTENT_RESTRICTION("restriction"),
  COMPLEX_CONTENT_EXTENSION("extension"),
  ASSERT("assert"),
  TOP_SIMPLE_TYPE("simpleType"),
  LOCAL_SIMPLE_TYPE("simpleType"),
  RESTRICTION("restriction"),
  LIST("list"),
  UNION("union"),
  ENUMERATION("enumeration"),
  PATTERN("pattern"),
  LENGTH("length"),
  MIN_LENGTH("minLength"),
  MAX_LENGTH("maxLength"),
  MIN_INCLUSIVE("minInclusive"),
  MAX_INCLUSIVE("maxInclusive"),
  MIN_EXCLUSIVE("minExclusive"),
  MAX_EXCLUSIVE("maxExclusive"),
  TOTAL_DIGITS("totalDigits"),
  FRACTION_DIGITS("fractionDigits"),
  WHITE_SPACE("whiteSpace"),
  EXPLICIT_TIMEZONE("explicitTimezone"),
  ASSERTION("assertion");

  private final String elementName;

  Production(String elementName) {
    this.elementName = elementName;
  }

  String elementName() {
    return elementName;
  }

  boolean needs11() {
    return switch (this) {
      case OVERRIDE,
          DEFAULT_OPEN_CONTENT,
          ALTERNATIVE,
          GROUP_IN_ALL,
          ANY_IN_ALL,
          OPEN_CONTENT,
          ASSERT,
          EXPLICIT_TIMEZONE,
          ASSERTION ->
          true;
      default -> false;
    };
  }

  /** Whether its children are the top-level declarations. */
  boolean holdsDeclarations() {
    return this == SCHEMA || this == REDEFINE || this == OVERRIDE;
  }

  /** Whether its parent can still be read, for errors of its own, when this has a fault. */
  boolean failsAlone() {
    return switch (this) {
      case LOCAL_ELEMENT,
          ELEMENT_IN_ALL,
          LOCAL_ATTRIBUTE,
          GROUP_REFERENCE,
          GROUP_IN_ALL,
          ANY,
          ANY_IN_ALL,
          ALL,
          CHOICE,
          SEQUENCE,
          LOCAL_COMPLEX_TYPE,
          LOCAL_SIMPLE_TYPE,
          UNIQUE,
          KEY,
          KEYREF ->
          true;
      default -> false;
    };
  }
}

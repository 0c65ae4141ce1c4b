package dev.xsdc.runtime;

/**
 * A bound on what one document may cost. A document that goes past one is refused with a {@link
 * LimitExceededException}: it is neither valid nor invalid. The defaults lie well above real use
 * and fit a 256 MB heap.
 *
 * @see ValidationOptions#withLimit
 */
public enum Limit {
  /** How deeply elements nest. */
  DEPTH(100_000, "levels of nested elements"),

  /**
   * The characters in one piece that must be held whole: a value, a tag with its attributes, a
   * comment or a processing instruction. The text of an element has no limit if it is a string or
   * binary, has only facets on length and patterns, and no key, assertion or listener needs it.
   */
  VALUE_LENGTH(20_000_000, "characters in one value"),

  /** The attributes of one element, and the namespace declarations in scope on it. */
  ATTRIBUTES(10_000, "attributes or namespace declarations on one element"),

  /** The estimated bytes of all the different names in a document, which parsers keep. */
  NAME_MEMORY(50_000_000, "bytes of different names"),

  /** The digits of one number whose value is needed. */
  DIGITS(10_000, "digits in one number"),

  /**
   * The items of one list whose typed value is needed: for a key, an ID reference, an assertion, a
   * listener or a message.
   */
  LIST_ITEMS(500_000, "items in one list"),

  /** The characters of a DOCTYPE, with its internal subset. */
  DOCTYPE_LENGTH(1_000_000, "characters in its DOCTYPE"),

  /** The attributes that a DOCTYPE declares for one element; each costs time at every such tag. */
  DOCTYPE_ATTRIBUTES(100, "attributes declared for one element"),

  /** The references to entities that are expanded. */
  ENTITY_EXPANSIONS(1_000_000, "entity expansions"),

  /** How deeply entities that refer to other entities nest. */
  ENTITY_NESTING(500, "entities that refer to other entities"),

  /** The characters that all entity references, and an external DTD, together expand to. */
  ENTITY_TEXT(10_000_000, "characters of entity text"),

  /** The estimated bytes that keys, key references, IDs and IDREFs hold at one time. */
  KEY_MEMORY(160_000_000, "bytes held for keys and IDs"),

  /** The estimated bytes of the document that are held at one time for assertions to look at. */
  ASSERTION_MEMORY(100_000_000, "bytes held for assertions"),

  /** The steps that ranges and regular expressions take in one evaluation of an XPath. */
  XPATH_STEPS(100_000_000, "steps in one XPath evaluation"),

  /**
   * The errors that a result keeps. This limit refuses nothing, since the document is known to be
   * invalid: validation just stops, unless a listener takes the further errors.
   */
  ERRORS(1_000, "errors");

  private final int defaultValue;
  private final String unit;

  Limit(int defaultValue, String unit) {
    this.defaultValue = defaultValue;
    this.unit = unit;
  }

  /** Returns the setting in {@link ValidationOptions#defaults()}. */
  public int defaultValue() {
    return defaultValue;
  }

  /** Returns the refusal of a document that goes past this limit, which is set to {@code value}. */
  public LimitExceededException exceeded(int value) {
    return new LimitExceededException(this, value, null, -1, -1);
  }

  String unit() {
    return unit;
  }
}

package dev.xsdc.compiler.options;

/** A bound on the schemas that the compiler takes, set well above real use. */
public enum SchemaLimit {
  /** Nesting of elements in a schema document, and of definitions that refer to each other. */
  NESTING("nesting", 1_000),
  /** Length of a chain of include, import, redefine and override. */
  INCLUDE_DEPTH("includeDepth", 1_000),
  /** Nesting of groups and character classes in a pattern. */
  REGEX_NESTING("regexNesting", 200),
  /** Nesting of an XPath expression. */
  XPATH_NESTING("xpathNesting", 200),
  /** States of one automaton, for a pattern, a content model or a check on content models. */
  AUTOMATON_SIZE("automatonSize", 500_000);

  /** The code of a refusal: the schema is too large, which does not make it wrong. */
  public static final String CODE = "xsdc-limit";

  private final String setting;
  private final int defaultValue;

  SchemaLimit(String setting, int defaultValue) {
    this.setting = setting;
    this.defaultValue = defaultValue;
  }

  /** The name by which users set this limit. */
  public String setting() {
    return setting;
  }

  public int defaultValue() {
    return defaultValue;
  }

  /** The message of a refusal, where {@code subject} is, say, "the nesting of this pattern". */
  public String refusal(String subject, int value) {
    return subject + " exceeds the limit of " + value + refusalEnding();
  }

  /** Whether a message is a {@link #refusal} of this limit. */
  public boolean isNamedBy(String refusal) {
    return refusal.endsWith(refusalEnding());
  }

  private String refusalEnding() {
    return " (" + setting + ")";
  }
}

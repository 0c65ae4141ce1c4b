package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.runtime.wording.Suggestions;

/**
 * A terminal of the grammar. Keywords are names: only their place makes them keywords.
 *
 * @param text as written; for a string, its value
 */
record Token(Kind kind, String text, int start, int end) {
  enum Kind {
    /** An NCName or a prefixed name. */
    NAME,
    /** {@code p:*} or {@code *:n}; a lone star is a symbol. */
    WILDCARD,
    STRING,
    INTEGER,
    DECIMAL,
    DOUBLE,
    SYMBOL,
    END
  }

  /** Whether this is the symbol or the keyword {@code spelling}. */
  boolean is(String spelling) {
    return (kind == Kind.SYMBOL || kind == Kind.NAME) && text.equals(spelling);
  }

  String describe() {
    return switch (kind) {
      case END -> "the end of the expression";
      case STRING -> "the string " + Suggestions.quote(text);
      default -> Suggestions.quote(text);
    };
  }
}

package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.Map;

/**
 * A constraining facet other than an assertion: one for each element in the schema document.
 *
 * @param value not normalized
 * @param namespaces prefix to namespace name, with "" for the default namespace
 */
public record Facet(
    Kind kind, String value, boolean fixed, Map<String, String> namespaces, Location location) {
  /** Which facet it is. */
  public enum Kind {
    LENGTH("length"),
    MIN_LENGTH("minLength"),
    MAX_LENGTH("maxLength"),
    PATTERN("pattern"),
    ENUMERATION("enumeration"),
    WHITE_SPACE("whiteSpace"),
    MAX_INCLUSIVE("maxInclusive"),
    MAX_EXCLUSIVE("maxExclusive"),
    MIN_INCLUSIVE("minInclusive"),
    MIN_EXCLUSIVE("minExclusive"),
    TOTAL_DIGITS("totalDigits"),
    FRACTION_DIGITS("fractionDigits"),
    EXPLICIT_TIMEZONE("explicitTimezone");

    private final String localName;

    Kind(String localName) {
      this.localName = localName;
    }

    public String localName() {
      return localName;
    }
  }
}

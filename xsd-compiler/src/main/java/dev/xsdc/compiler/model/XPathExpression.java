package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;

/**
 * The text of an XPath expression, with its static context (Part 1, 3.13.1).
 *
 * @param namespaces prefix to namespace name; the default namespace is not among them
 * @param defaultNamespace for element and type names; "" for none
 * @param location of the first character of the text
 * @param resumptions where the text goes on after each line break or reference, by offset
 */
public record XPathExpression(
    String text,
    Map<String, String> namespaces,
    String defaultNamespace,
    Location location,
    NavigableMap<Integer, Location> resumptions) {

  /** An expression that is written on one line, just as it reads. */
  public XPathExpression(
      String text, Map<String, String> namespaces, String defaultNamespace, Location location) {
    this(text, namespaces, defaultNamespace, location, Collections.emptyNavigableMap());
  }

  /** Where the character at an offset into the text is written. */
  public Location locationOf(int offset) {
    Map.Entry<Integer, Location> resumption = resumptions.floorEntry(offset);
    Location from = resumption == null ? location : resumption.getValue();
    int distance = resumption == null ? offset : offset - resumption.getKey();
    return new Location(from.file(), from.line(), from.column() + distance);
  }
}

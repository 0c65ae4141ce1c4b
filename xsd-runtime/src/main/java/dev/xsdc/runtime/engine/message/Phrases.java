package dev.xsdc.runtime.engine.message;

import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.wording.Suggestions;
import dev.xsdc.runtime.xml.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The pieces that messages share. */
public final class Phrases {
  private static final int LISTED = 8;
  private static final int NAME_LENGTH = 120;

  private Phrases() {}

  public static String cut(String name) {
    return name.length() <= NAME_LENGTH
        ? name
        : name.substring(0, name.offsetByCodePoints(0, NAME_LENGTH / 2)) + "...";
  }

  /** "a, b or c"; a long list is cut. */
  public static String list(List<String> items, String conjunction) {
    if (items.size() == 1) {
      return items.get(0);
    }
    boolean whole = items.size() <= LISTED + 1;
    int shown = whole ? items.size() - 1 : LISTED;
    String last = whole ? items.get(shown) : (items.size() - shown) + " more";
    return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
  }

  static String namespace(String namespace) {
    return namespace.isEmpty() ? "no namespace" : "namespace \"" + cut(namespace) + "\"";
  }

  /** The fault of the right name in the wrong namespace. */
  public static String wrongNamespace(String actual, String wanted) {
    return " is in " + namespace(actual) + ", but must be in " + namespace(wanted);
  }

  /** A valid value that is not the fixed one. */
  public static Problem notFixed(
      PathNode place, String code, ValueConstraint fixed, String text, Rule rule) {
    // Spaces count for nothing in a name, but may be the whole difference in a string.
    boolean looksAlike = (fixed.dependsOnNamespaces() ? text.trim() : text).equals(fixed.text);
    String other = fixed.dependsOnNamespaces() ? " in another namespace" : " as another type";
    String predicate =
        " must be "
            + Suggestions.quote(fixed.text)
            + ", but is "
            + Suggestions.quote(text)
            + (looksAlike ? other : "");
    return Problem.of(place, code, predicate, rule)
        .with("value", text)
        .with("expected", fixed.text);
  }

  /** The end of a message about an element that is not allowed; "" but for an inclusion. */
  public static String xincludeNote(Name name) {
    return name.namespace.equals("http://www.w3.org/2001/XInclude")
        ? ". XInclude is not processed: expand the document first"
        : "";
  }

  /** What a wildcard allows, where {@code noun} is "element" or "attribute". */
  public static String any(Wildcard wildcard, String noun) {
    return anyIn(wildcard, noun) + (wildcard.excludesNames() ? " whose name is not excluded" : "");
  }

  private static String anyIn(Wildcard wildcard, String noun) {
    List<String> listed = new ArrayList<>();
    for (String namespace : wildcard.namespaces()) {
      if (!namespace.isEmpty() || !wildcard.negated()) {
        listed.add(namespace(namespace));
      }
    }
    if (!wildcard.negated()) {
      return listed.isEmpty() ? "no " + noun : "an " + noun + " in " + list(listed, "or");
    }
    if (listed.isEmpty()) {
      return "any " + noun + (wildcard.namespaces().isEmpty() ? "" : " in a namespace");
    }
    return "an " + noun + " from outside " + list(listed, "and");
  }

  /**
   * The candidate that a name is most likely a slip for: one with its local name, or else with a
   * spelling near it, in its own namespace for choice.
   */
  public static @Nullable QName meant(
      String namespace, String localName, Collection<QName> candidates) {
    Map<String, QName> byLocalName = new LinkedHashMap<>();
    for (QName candidate : candidates) {
      boolean sameNamespace = candidate.getNamespaceURI().equals(namespace);
      if (sameNamespace && candidate.getLocalPart().equals(localName)) {
        continue;
      }
      if (sameNamespace || !byLocalName.containsKey(candidate.getLocalPart())) {
        byLocalName.put(candidate.getLocalPart(), candidate);
      }
    }
    QName namesake = byLocalName.get(localName);
    return namesake != null
        ? namesake
        : byLocalName.get(Suggestions.nearest(localName, byLocalName.keySet()));
  }
}

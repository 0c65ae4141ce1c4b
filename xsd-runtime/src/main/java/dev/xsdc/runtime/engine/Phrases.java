package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The pieces that messages share. */
final class Phrases {
  private static final int LISTED = 8;
  private static final int NAME_LENGTH = 120;

  private Phrases() {}

  static String cut(String name) {
    return name.length() <= NAME_LENGTH
        ? name
        : name.substring(0, name.offsetByCodePoints(0, NAME_LENGTH / 2)) + "...";
  }

  /** "a, b or c"; a long list is cut. */
  static String list(List<String> items, String conjunction) {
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
  static String wrongNamespace(String actual, String wanted) {
    return " is in " + namespace(actual) + ", but must be in " + namespace(wanted);
  }

  /** Why a value that reads the same as a fixed one is another. */
  static String namespaceNote(ValueConstraint fixed, String text) {
    return text.trim().equals(fixed.text) && fixed.dependsOnNamespaces()
        ? " in another namespace"
        : "";
  }

  /** What a wildcard allows, where {@code noun} is "element" or "attribute". */
  static String any(Wildcard wildcard, String noun) {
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
  static @Nullable QName meant(String namespace, String localName, Collection<QName> candidates) {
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

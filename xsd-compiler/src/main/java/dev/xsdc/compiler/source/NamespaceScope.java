package dev.xsdc.compiler.source;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The namespaces in scope on an element, by prefix. It is a chain of declarations, since a copy for
 * each element that adds one would take quadratic space.
 */
final class NamespaceScope extends AbstractMap<String, String> {
  static final NamespaceScope INITIAL =
      new NamespaceScope(null, Map.of(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI));

  private final @Nullable NamespaceScope outer;
  private final Map<String, String> declared;

  private NamespaceScope(@Nullable NamespaceScope outer, Map<String, String> declared) {
    this.outer = outer;
    this.declared = declared;
  }

  /** This scope under more declarations, in which an empty namespace undeclares its prefix. */
  NamespaceScope with(Map<String, String> declarations) {
    return declarations.isEmpty() ? this : new NamespaceScope(this, new HashMap<>(declarations));
  }

  @Override
  public @Nullable String get(@Nullable Object prefix) {
    for (NamespaceScope scope = this; scope != null; scope = scope.outer) {
      String namespace = scope.declared.get(prefix);
      if (namespace != null) {
        return namespace.isEmpty() ? null : namespace;
      }
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object prefix) {
    return get(prefix) != null;
  }

  /** Sorted by prefix. */
  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    Map<String, String> all = new TreeMap<>();
    for (NamespaceScope scope = this; scope != null; scope = scope.outer) {
      scope.declared.forEach(all::putIfAbsent);
    }
    all.values().removeIf(String::isEmpty);
    return Collections.unmodifiableMap(all).entrySet();
  }
}

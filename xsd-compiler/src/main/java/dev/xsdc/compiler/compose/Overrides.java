package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.source.XmlElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts the children of overrides in the place of the declarations that they match (Part 1, F.2).
 */
final class Overrides {
  /** What an override matches a declaration by. */
  record Key(String element, String name) {
    static Key of(Declaration declaration) {
      return new Key(declaration.xml().localName(), declaration.xml().token("name", ""));
    }
  }

  private final Map<List<Scope>, Scope> scopes = new HashMap<>();
  private final Set<XmlElement> offered = new LinkedHashSet<>();
  private final Set<XmlElement> accountedFor = new HashSet<>();

  /** Notes that the document of an override was read, so that its children should match. */
  void expectMatches(Map<Key, Declaration> own, Map<Key, Declaration> inForce) {
    own.forEach(
        (key, child) -> (child.equals(inForce.get(key)) ? offered : accountedFor).add(child.xml()));
  }

  /** The overrides in force below an override element: the outer ones win over its own. */
  static Map<Key, Declaration> combine(Map<Key, Declaration> own, Map<Key, Declaration> outer) {
    Map<Key, Declaration> combined = new HashMap<>(own);
    combined.putAll(outer);
    return combined;
  }

  /** What stands in the place of a declaration: an overriding one, or else itself. */
  Declaration apply(Declaration declaration, Inclusion inclusion) {
    Declaration override = inclusion.overrides().get(Key.of(declaration));
    if (override == null) {
      return declaration;
    }
    accountedFor.add(override.xml());
    Scope scope =
        scopes.computeIfAbsent(
            List.of(inclusion.scope(), override.scope()),
            unused -> new Scope(inclusion.scope(), override.scope()));
    return new Declaration(override.xml(), scope);
  }

  /** The specification ignores a child that matches nothing, which hides a misspelt name. */
  void warnOfUnmatched(Diagnostics diagnostics) {
    for (XmlElement child : offered) {
      if (!accountedFor.contains(child)) {
        diagnostics.warning(
            child.location("name"),
            "src-override",
            "the overridden schema has no %s named \"%s\", so this one is ignored"
                .formatted(child.localName(), child.token("name", "")));
      }
    }
  }
}

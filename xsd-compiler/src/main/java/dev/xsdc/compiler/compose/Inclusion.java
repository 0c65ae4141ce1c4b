package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One document, taken into one namespace under one set of overrides. */
final class Inclusion {
  /** What an override matches a declaration by (Part 1, F.2). */
  record OverrideKey(String element, String name) {
    static OverrideKey of(XmlElement declaration) {
      return new OverrideKey(declaration.localName(), declaration.token("name", ""));
    }
  }

  private final Scope scope;
  private final Map<OverrideKey, Declaration> overrides;
  private final List<Inclusion> included = new ArrayList<>();

  Inclusion(Scope scope, Map<OverrideKey, Declaration> overrides) {
    this.scope = scope;
    this.overrides = overrides;
  }

  Scope scope() {
    return scope;
  }

  Map<OverrideKey, Declaration> overrides() {
    return overrides;
  }

  void include(Inclusion other) {
    included.add(other);
  }

  /** This and all that it includes, redefines or overrides, at any depth. */
  Set<Inclusion> closure() {
    Set<Inclusion> closure = new HashSet<>(Set.of(this));
    Deque<Inclusion> pending = new ArrayDeque<>(closure);
    while (!pending.isEmpty()) {
      pending.pop().included.stream().filter(closure::add).forEach(pending::push);
    }
    return closure;
  }
}

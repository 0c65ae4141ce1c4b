package dev.xsdc.compiler.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One document, taken into one namespace under one set of overrides. */
final class Inclusion {
  private final int number;
  private final Scope scope;
  private final Map<Overrides.Key, Declaration> overrides;
  private final List<Inclusion> included = new ArrayList<>();
  private final Set<Inclusion> closure = new HashSet<>();

  Inclusion(int number, Scope scope, Map<Overrides.Key, Declaration> overrides) {
    this.number = number;
    this.scope = scope;
    this.overrides = overrides;
  }

  /** How many inclusions were begun before this one. */
  int number() {
    return number;
  }

  Scope scope() {
    return scope;
  }

  Map<Overrides.Key, Declaration> overrides() {
    return overrides;
  }

  void include(Inclusion other) {
    included.add(other);
  }

  /**
   * Whether one of the others is this, or is included, redefined or overridden from here at any
   * depth. Ask only once all documents have been added.
   */
  boolean reachesAny(List<Inclusion> others) {
    if (closure.isEmpty()) {
      Deque<Inclusion> pending = new ArrayDeque<>(List.of(this));
      closure.add(this);
      while (!pending.isEmpty()) {
        pending.pop().included.stream().filter(closure::add).forEach(pending::push);
      }
    }
    return others.stream().anyMatch(closure::contains);
  }
}

package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Variety;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the values in a schema whose types have assertion facets. */
public final class AssertedValues {
  private static final Set<Facet.Kind> VALUES_OF_THE_BASE =
      EnumSet.of(Facet.Kind.ENUMERATION, Facet.Kind.MIN_INCLUSIVE, Facet.Kind.MAX_INCLUSIVE);

  private final Map<SimpleTypeDefinition, Set<Assertion>> assertions = new HashMap<>();
  private final List<AssertedValue> values = new ArrayList<>();

  AssertedValues() {}

  /** Keeps a value that is valid as far as the other facets go, if an assertion concerns it. */
  public void offer(AssertedValue value) {
    if (awaitsAssertions(value.type())) {
      values.add(value);
    }
  }

  void offerFacets(SimpleTypeDefinition type) {
    if (type.base() instanceof SimpleTypeDefinition base && awaitsAssertions(base)) {
      for (Facet facet : type.facets()) {
        if (VALUES_OF_THE_BASE.contains(facet.kind())) {
          String name = facet.kind().localName();
          values.add(
              new AssertedValue(
                  base,
                  facet.value(),
                  facet.namespaces(),
                  facet.location(),
                  name + "-valid-restriction",
                  "the value of " + name,
                  true));
        }
      }
    }
  }

  public List<AssertedValue> all() {
    return List.copyOf(values);
  }

  private boolean awaitsAssertions(SimpleTypeDefinition type) {
    Set<Assertion> all = assertionsOf(type);
    return !all.isEmpty() && all.stream().noneMatch(Assertion::marksMissingComponent);
  }

  /** Those of the type, of its ancestors, and of the types of its items and members. */
  public Set<Assertion> assertionsOf(SimpleTypeDefinition type) {
    Set<Assertion> known = type.builtin() == null ? assertions.get(type) : Set.of();
    if (known == null) {
      known = new LinkedHashSet<>(type.assertions());
      known.addAll(assertionsOf((SimpleTypeDefinition) type.base()));
      if (type.variety() instanceof Variety.ListOf list) {
        known.addAll(assertionsOf(list.itemType()));
      } else if (type.variety() instanceof Variety.UnionOf union) {
        for (SimpleTypeDefinition member : union.memberTypes()) {
          known.addAll(assertionsOf(member));
        }
      }
      assertions.put(type, known);
    }
    return known;
  }
}

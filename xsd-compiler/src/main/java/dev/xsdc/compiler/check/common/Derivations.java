package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Type Derivation OK, complex and simple (cos-ct-derived-ok and cos-st-derived-ok). */
public final class Derivations {
  private Derivations() {}

  /** Whether {@code derived} comes from {@code base} by none of the blocked methods. */
  public static boolean isValidlyDerived(
      TypeDefinition derived, TypeDefinition base, Set<Derivation> blocked, XsdVersion version) {
    Set<TypeDefinition> members =
        blocked.contains(Derivation.RESTRICTION) ? Set.of() : unionMembers(base, version);
    for (TypeDefinition step = derived; step != null; step = step.base()) {
      if (step.equals(base) || members.contains(step)) {
        return true;
      }
      if (blocked.contains(step.derivationMethod())) {
        return false;
      }
    }
    return false;
  }

  /** The methods by which {@code type} forbids other types to stand in for it. */
  public static Set<Derivation> prohibitedSubstitutions(TypeDefinition type) {
    return type instanceof ComplexTypeDefinition complex
        ? complex.prohibitedSubstitutions()
        : Set.of();
  }

  public static boolean isAnyType(TypeDefinition type) {
    return type.base() == null;
  }

  /** The members, at any depth, that count as derived from a union (cos-st-derived-ok.2.2.4). */
  private static Set<TypeDefinition> unionMembers(TypeDefinition type, XsdVersion version) {
    if (!(type instanceof SimpleTypeDefinition simple
        && simple.variety() instanceof Variety.UnionOf)) {
      return Set.of();
    }
    Set<TypeDefinition> members = new HashSet<>();
    Deque<SimpleTypeDefinition> pending = new ArrayDeque<>(List.of(simple));
    while (!pending.isEmpty()) {
      SimpleTypeDefinition next = pending.pop();
      if (next.variety() instanceof Variety.UnionOf union
          && (version == XsdVersion.V1_0 || !hasFacets(next))) {
        union.memberTypes().stream().filter(members::add).forEach(pending::push);
      }
    }
    return members;
  }

  private static boolean hasFacets(SimpleTypeDefinition type) {
    for (TypeDefinition step = type;
        step instanceof SimpleTypeDefinition simple;
        step = simple.base()) {
      if (!simple.facets().isEmpty() || !simple.assertions().isEmpty()) {
        return true;
      }
    }
    return false;
  }
}

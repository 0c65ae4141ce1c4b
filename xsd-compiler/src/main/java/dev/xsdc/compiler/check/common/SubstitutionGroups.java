package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;

/** The substitution groups of a schema (cos-equiv-derived-ok-rec), each worked out once. */
public final class SubstitutionGroups {
  private final XsdVersion version;
  private final Map<ElementDeclaration, List<ElementDeclaration>> affiliates = new HashMap<>();
  private final Map<ElementDeclaration, List<ElementDeclaration>> groups = new HashMap<>();
  private final Map<ElementDeclaration, Map<QName, ElementDeclaration>> byName = new HashMap<>();

  public SubstitutionGroups(Schema schema) {
    version = schema.version();
    for (ElementDeclaration element : schema.elements().values()) {
      for (ElementDeclaration head : element.substitutionGroupAffiliations()) {
        affiliates.computeIfAbsent(head, unused -> new ArrayList<>()).add(element);
      }
    }
  }

  /** The declarations that may stand for {@code head}: itself first, abstract ones included. */
  public List<ElementDeclaration> members(ElementDeclaration head) {
    if (!affiliates.containsKey(head)
        || head.disallowedSubstitutions().contains(Derivation.SUBSTITUTION)) {
      return List.of(head);
    }
    return groups.computeIfAbsent(head, this::collect);
  }

  /**
   * The declarations that a particle contains directly or implicitly, by name. XSD 1.0 leaves
   * abstract members out of a substitution group (cos-equiv-class), and XSD 1.1 does not.
   */
  public Map<QName, ElementDeclaration> contained(ElementDeclaration head) {
    if (!affiliates.containsKey(head)) {
      return Map.of(head.name(), head);
    }
    return byName.computeIfAbsent(head, this::index);
  }

  private Map<QName, ElementDeclaration> index(ElementDeclaration head) {
    Map<QName, ElementDeclaration> index = new LinkedHashMap<>();
    for (ElementDeclaration member : members(head)) {
      if (version == XsdVersion.V1_1 || !member.isAbstract() || member.equals(head)) {
        index.put(member.name(), member);
      }
    }
    return index;
  }

  private List<ElementDeclaration> collect(ElementDeclaration head) {
    Set<ElementDeclaration> potential = new LinkedHashSet<>(List.of(head));
    Deque<ElementDeclaration> pending = new ArrayDeque<>(potential);
    while (!pending.isEmpty()) {
      for (ElementDeclaration affiliate : affiliates.getOrDefault(pending.remove(), List.of())) {
        if (potential.add(affiliate)) {
          pending.add(affiliate);
        }
      }
    }
    return potential.stream().filter(member -> isSubstitutable(member.type(), head)).toList();
  }

  /** Clause 2.3: the head, its type and every type in between may each block a method. */
  private boolean isSubstitutable(TypeDefinition type, ElementDeclaration head) {
    Set<Derivation> blocked = EnumSet.noneOf(Derivation.class);
    blocked.addAll(head.disallowedSubstitutions());
    TypeDefinition step = type;
    while (!step.equals(head.type()) && step.base() != null) {
      step = step.base();
      blocked.addAll(Derivations.prohibitedSubstitutions(step));
    }
    return Derivations.isValidlyDerived(type, head.type(), blocked, version);
  }
}

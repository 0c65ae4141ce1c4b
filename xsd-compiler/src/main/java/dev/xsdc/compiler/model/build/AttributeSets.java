package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.model.AttributeGroupDefinition;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.syntax.Wording;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Gathers the attribute uses and wildcards of types and groups (Part 1, 3.4.2.4-5 and 3.6.2). */
final class AttributeSets {
  /** What a complex type or attribute group allows. */
  record AttributeSet(List<AttributeUse> uses, @Nullable Wildcard wildcard) {}

  private final Mappings mappings;

  AttributeSets(Mappings mappings) {
    this.mappings = mappings;
  }

  @Nullable AttributeGroupDefinition definition(Declaration group) {
    return mappings.components.get(group, AttributeGroupDefinition.class, this::define);
  }

  private AttributeGroupDefinition define(Declaration group) {
    Gathering gathering = new Gathering(group, "src-attribute_group.2");
    gathering.visited.add(group);
    if (!gathering.addChildren(group).isEmpty()
        && mappings.definitions.restrictedBy(group) == null) {
      warnOfProhibitions(group, name -> true, "in an attribute group");
    }
    Declaration original = mappings.definitions.restrictedBy(group);
    return new AttributeGroupDefinition(
        group.name(),
        group.location(),
        List.copyOf(gathering.uses),
        gathering.wildcard,
        original == null ? null : definition(original));
  }

  /** The attributes of a complex type, whose own are the children of {@code body}. */
  AttributeSet ofType(Declaration type, Declaration body, @Nullable TypeDefinition base) {
    Gathering own = new Gathering(body, "src-ct.4");
    Set<QName> prohibited = own.addChildren(body);
    Declaration schema = type.scope().schema();
    if (schema.xml().has("defaultAttributes") && type.xml().flag("defaultAttributesApply", true)) {
      own.addGroup(schema, "defaultAttributes");
    }
    if (!(base instanceof ComplexTypeDefinition complexBase)) {
      return new AttributeSet(List.copyOf(own.uses), own.wildcard);
    }
    Set<AttributeUse> uses = new LinkedHashSet<>(complexBase.attributeUses());
    boolean extension = body.xml().is("extension");
    if (extension && !prohibited.isEmpty()) {
      Set<QName> kept =
          uses.stream().map(use -> use.declaration().name()).collect(Collectors.toSet());
      warnOfProhibitions(body, kept::contains, "in an extension");
    } else if (!extension) {
      own.uses.forEach(use -> prohibited.add(use.declaration().name()));
      uses.removeIf(use -> prohibited.contains(use.declaration().name()));
    }
    uses.addAll(own.uses);
    Wildcard inherited = extension ? complexBase.attributeWildcard() : null;
    return new AttributeSet(List.copyOf(uses), extend(own.wildcard, inherited, body));
  }

  /** Only a restriction can take an attribute away (Part 1, 3.4.2.4). */
  private void warnOfProhibitions(Declaration parent, Predicate<QName> concerned, String where) {
    for (Declaration child : parent.children("attribute")) {
      AttributeUse use =
          child.xml().token("use", "").equals("prohibited")
              ? mappings.attributes().use(child)
              : null;
      if (use != null && concerned.test(use.declaration().name())) {
        mappings.diagnostics.warning(
            child.xml().location("use"),
            "xsdc-no-effect",
            "use=\"prohibited\" has no effect " + where);
      }
    }
  }

  private @Nullable Wildcard extend(
      @Nullable Wildcard own, @Nullable Wildcard inherited, Declaration body) {
    if (own == null || inherited == null) {
      return own == null ? inherited : own;
    }
    Wildcard union = Wildcards.union(own, inherited);
    requireExpressible(union, body, "cos-aw-union", "union");
    return union;
  }

  private void requireExpressible(
      Wildcard wildcard, Declaration at, String code, String operation) {
    if (!mappings.xsd11 && !Wildcards.isExpressibleIn10(wildcard)) {
      mappings.components.error(
          at.location(),
          code,
          "the " + operation + " of these attribute wildcards" + Wording.NEEDS_1_1);
    }
  }

  /** The union of the uses and the intersection of the wildcards of some groups. */
  private final class Gathering {
    final Set<AttributeUse> uses = new LinkedHashSet<>();
    final Set<Declaration> visited = new HashSet<>();
    @Nullable Wildcard wildcard;
    private final Declaration owner;
    private final String intersectionCode;

    Gathering(Declaration owner, String intersectionCode) {
      this.owner = owner;
      this.intersectionCode = intersectionCode;
    }

    /** Returns the names of the prohibited attributes among the children. */
    Set<QName> addChildren(Declaration parent) {
      Declaration any = parent.child("anyAttribute");
      addWildcard(any == null ? null : mappings.wildcards().map(any));
      Set<QName> prohibited = new HashSet<>();
      for (Declaration child : parent.children("attribute", "attributeGroup")) {
        if (child.xml().is("attributeGroup")) {
          addGroup(child, "ref");
          continue;
        }
        AttributeUse use = mappings.attributes().use(child);
        if (use != null && child.xml().token("use", "").equals("prohibited")) {
          prohibited.add(use.declaration().name());
        } else if (use != null) {
          uses.add(use);
        }
      }
      return prohibited;
    }

    void addGroup(Declaration reference, String attribute) {
      SymbolSpace space = SymbolSpace.ATTRIBUTE_GROUP;
      StandIns.Missing missing = mappings.references.defer(space, reference, attribute);
      if (missing != null) {
        mappings.components.addMissingGroup(missing);
        return;
      }
      Declaration target = mappings.references.resolve(space, reference, attribute);
      if (target == null || (!visited.add(target) && mappings.xsd11)) {
        return;
      }
      if (mappings.xsd11 && mappings.components.isInProgress(target)) {
        // XSD 1.1 allows a circle, whose every member has the attributes of all.
        addChildren(target);
      } else if (mappings.references.isAcyclic(
          space, reference, attribute, target, "src-attribute_group.3")) {
        AttributeGroupDefinition group = definition(target);
        if (group != null) {
          uses.addAll(group.attributeUses());
          addWildcard(group.attributeWildcard());
        }
      }
    }

    private void addWildcard(@Nullable Wildcard other) {
      if (wildcard == null) {
        wildcard = other;
      } else if (other != null) {
        wildcard = Wildcards.intersection(wildcard, other);
        requireExpressible(wildcard, owner, intersectionCode, "intersection");
      }
    }
  }
}

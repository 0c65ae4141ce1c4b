package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Link;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.XPathExpression;
import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Maps element declarations and their type tables (Part 1, 3.3.2 and 3.12.2). */
final class Elements {
  private final Mappings mappings;

  Elements(Mappings mappings) {
    this.mappings = mappings;
  }

  @Nullable ElementDeclaration global(Declaration element) {
    return mappings.components.get(
        element, ElementDeclaration.class, unused -> declare(element, true));
  }

  /** The declaration that an element in a model group makes or refers to. */
  @Nullable ElementDeclaration term(Declaration element) {
    if (!element.xml().has("ref")) {
      return mappings.components.get(
          element, ElementDeclaration.class, unused -> declare(element, false));
    }
    StandIns.Missing missing = mappings.references.defer(SymbolSpace.ELEMENT, element, "ref");
    if (missing != null) {
      return mappings.standIns.element(missing);
    }
    Declaration target = mappings.references.resolve(SymbolSpace.ELEMENT, element, "ref");
    return target == null ? null : global(target);
  }

  private ElementDeclaration declare(Declaration element, boolean global) {
    XmlElement xml = element.xml();
    for (String head : xml.tokens("substitutionGroup")) {
      StandIns.Missing missing =
          mappings.references.defer(SymbolSpace.ELEMENT, element, "substitutionGroup", head);
      if (missing != null) {
        return ElementDeclaration.plain(
            element.name(), element.location(), mappings.standIns.complexType(missing));
      }
    }
    List<ElementDeclaration> heads = heads(element);

    Link<TypeDefinition> type =
        xml.has("type") || xml.child("simpleType", "complexType") != null || heads.isEmpty()
            ? deferredType(element)
            : heads.get(0).typeLink();
    return new ElementDeclaration(
        global ? element.name() : DeclarationProperties.localName(element, "elementFormDefault"),
        element.location(),
        global,
        type,
        alternatives(element, type),
        DeclarationProperties.valueConstraint(xml),
        xml.flag("nillable", false),
        xml.flag("abstract", false),
        mappings.identityConstraints().of(element),
        heads,
        global ? DerivationSets.read(element, "final", DerivationSets.OF_COMPLEX_TYPES) : Set.of(),
        DerivationSets.read(element, "block", DerivationSets.OF_ELEMENTS));
  }

  /** The type may well contain the element, so it is built afterwards. */
  private Link<TypeDefinition> deferredType(Declaration user) {
    Link<TypeDefinition> link = new Link<>();
    mappings.components.defer(
        () -> {
          TypeDefinition type = mappings.types().of(user, "type", mappings.builtIns.anyType());
          if (type != null) {
            link.bind(type);
          }
        });
    return link;
  }

  private List<ElementDeclaration> heads(Declaration element) {
    String attribute = "substitutionGroup";
    Set<ElementDeclaration> heads = new LinkedHashSet<>();
    for (String name : element.xml().tokens(attribute)) {
      Declaration target =
          mappings.references.resolve(SymbolSpace.ELEMENT, element, attribute, name);
      String code = mappings.xsd11 ? "e-props-correct.5" : "e-props-correct.6";
      if (target != null
          && mappings.references.isAcyclic(SymbolSpace.ELEMENT, element, attribute, target, code)) {
        ElementDeclaration head = global(target);
        if (head != null) {
          heads.add(head);
        }
      }
    }
    return List.copyOf(heads);
  }

  private List<TypeAlternative> alternatives(Declaration element, Link<TypeDefinition> declared) {
    List<TypeAlternative> table = new ArrayList<>();
    for (Declaration row : element.children("alternative")) {
      XPathExpression test = row.xml().has("test") ? Expressions.test(row) : null;
      table.add(new TypeAlternative(test, deferredType(row), row.location()));
    }
    if (!table.isEmpty() && table.get(table.size() - 1).test() != null) {
      table.add(new TypeAlternative(null, declared, element.location()));
    }
    return List.copyOf(table);
  }
}

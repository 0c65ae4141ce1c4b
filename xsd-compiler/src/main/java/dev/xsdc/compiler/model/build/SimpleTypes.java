package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.source.XmlElement;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Maps simpleType elements (Part 1, 3.16.2). */
final class SimpleTypes {
  private static final Map<String, Facet.Kind> FACETS =
      Arrays.stream(Facet.Kind.values())
          .collect(Collectors.toUnmodifiableMap(Facet.Kind::localName, kind -> kind));

  private final Mappings mappings;

  SimpleTypes(Mappings mappings) {
    this.mappings = mappings;
  }

  @Nullable SimpleTypeDefinition define(Declaration type) {
    Declaration derivation = type.requiredChild("restriction", "list", "union");
    QName name = type.xml().has("name") ? type.name() : null;
    Set<Derivation> finals = DerivationSets.read(type, "final", DerivationSets.OF_SIMPLE_TYPES);
    if (derivation.xml().is("restriction")) {
      SimpleTypeDefinition base = mappings.types().simpleOf(derivation, "base");
      return base == null ? null : restriction(name, type.location(), finals, base, derivation);
    }
    Variety variety = derivation.xml().is("list") ? list(derivation) : union(derivation);
    return variety == null
        ? null
        : new SimpleTypeDefinition(
            name,
            type.location(),
            mappings.builtIns.anySimpleType(),
            finals,
            null,
            variety,
            List.of(),
            List.of());
  }

  /** The content of a complex type: {@code base} under the facets in a restriction element. */
  @Nullable SimpleTypeDefinition restrict(SimpleTypeDefinition base, Declaration restriction) {
    // Without facets the base serves, except that XSD 1.1 forbids even this much of anySimpleType.
    boolean forbidden = mappings.xsd11 && base.builtin() == Builtin.ANY_SIMPLE_TYPE;
    if (!forbidden && facets(restriction).isEmpty() && restriction.child("assertion") == null) {
      return base;
    }
    return mappings.components.get(
        restriction,
        SimpleTypeDefinition.class,
        unused -> restriction(null, restriction.location(), Set.of(), base, restriction));
  }

  private static SimpleTypeDefinition restriction(
      @Nullable QName name,
      Location location,
      Set<Derivation> finals,
      SimpleTypeDefinition base,
      Declaration restriction) {
    return new SimpleTypeDefinition(
        name,
        location,
        base,
        finals,
        null,
        base.variety(),
        facets(restriction),
        Expressions.assertions(restriction, "assertion"));
  }

  private static List<Facet> facets(Declaration restriction) {
    List<Facet> facets = new ArrayList<>();
    for (XmlElement child : restriction.xml().children()) {
      Facet.Kind kind = FACETS.get(child.localName());
      if (kind != null) {
        String value = Objects.requireNonNull(child.attribute("value")).value();
        facets.add(
            new Facet(
                kind, value, child.flag("fixed", false), child.namespaces(), child.location()));
      }
    }
    return List.copyOf(facets);
  }

  private @Nullable Variety list(Declaration list) {
    SimpleTypeDefinition item = mappings.types().simpleOf(list, "itemType");
    return item == null ? null : new Variety.ListOf(item);
  }

  private Variety union(Declaration union) {
    List<SimpleTypeDefinition> members = new ArrayList<>();
    for (String name : union.xml().tokens("memberTypes")) {
      SimpleTypeDefinition member = mappings.types().simpleNamed(union, "memberTypes", name);
      if (member != null) {
        members.add(member);
      }
    }
    for (Declaration child : union.children("simpleType")) {
      if (mappings.types().definition(child) instanceof SimpleTypeDefinition member) {
        members.add(member);
      }
    }
    return new Variety.UnionOf(List.copyOf(members));
  }
}

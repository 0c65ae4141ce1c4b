package dev.xsdc.compiler.xpath.typing;

import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What a schema says of the attributes and children of valid elements. It allows for {@code
 * xsi:type}, type alternatives, substitution groups and wildcards.
 */
public final class SchemaTypes {
  /** With more possible types than this, nothing is assumed of a node. */
  private static final int MOST_TYPES = 200;

  private static final StaticType UNKNOWN_ATTRIBUTE =
      StaticType.of(ItemType.NODE, Cardinality.OPTIONAL);
  private static final StaticType UNKNOWN_CHILDREN =
      new StaticType(ItemType.NODE, Cardinality.MANY, StaticType.Order.PEERS);

  private final Map<QName, ElementDeclaration> globalElements;
  private final Map<TypeDefinition, List<TypeDefinition>> derivedTypes = new HashMap<>();
  private final Map<TypeDefinition, ItemType> instances = new HashMap<>();
  private final Map<QName, NamedChildren> childrenByName = new HashMap<>();

  public SchemaTypes(List<TypeDefinition> allTypes, Map<QName, ElementDeclaration> globalElements) {
    this.globalElements = globalElements;
    for (TypeDefinition type : allTypes) {
      // An anonymous complex type can neither be named by xsi:type nor be a base.
      boolean matters = type.name() != null || type instanceof SimpleTypeDefinition;
      TypeDefinition base = matters ? type.base() : null;
      while (base != null) {
        derivedTypes.computeIfAbsent(base, key -> new ArrayList<>()).add(type);
        // Built-in types are not listed, so one step leads through all of them.
        base =
            base instanceof SimpleTypeDefinition simple && simple.builtin() != null
                ? base.base()
                : null;
      }
    }
  }

  /** The type of a value of a simple type. */
  public static StaticType valueOf(SimpleTypeDefinition type) {
    if (type.variety() instanceof Variety.Atomic) {
      return StaticType.atomic(type.nearestBuiltin(), Cardinality.ONE);
    }
    if (type.variety() instanceof Variety.ListOf list) {
      return StaticType.of(valueOf(list.itemType()).item(), Cardinality.MANY);
    }
    return Datatypes.basicMembers(type).stream()
        .map(SchemaTypes::valueOf)
        .reduce((a, b) -> StaticType.of(a.item().or(b.item()), a.cardinality().or(b.cardinality())))
        .orElse(StaticType.ANY.atomized());
  }

  /** The type of {@code $value} in the assertions of a complex type. */
  public static StaticType valueOf(ComplexTypeDefinition type) {
    StaticType value =
        type.contentType() instanceof ContentType.Simple simple
            ? valueOf(simple.type())
            : StaticType.ANY.atomized();
    return value.with(value.cardinality().or(Cardinality.OPTIONAL));
  }

  StaticType attribute(ItemType owner, QName name) {
    if (owner.equals(ItemType.UNTYPED_NODE)) {
      return StaticType.of(owner, Cardinality.OPTIONAL);
    }
    if (owner.complexTypes() == null
        || name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
      return UNKNOWN_ATTRIBUTE;
    }
    List<ItemType> candidates = new ArrayList<>();
    for (ComplexTypeDefinition type : owner.complexTypes()) {
      Optional<AttributeUse> use =
          type.attributeUses().stream().filter(u -> u.declaration().name().equals(name)).findAny();
      if (use.isPresent()) {
        candidates.add(holding(valueOf(use.get().declaration().type()), Set.of()));
      } else if (type.attributeWildcard() != null
          && type.attributeWildcard().constraint().allows(name)) {
        return UNKNOWN_ATTRIBUTE;
      }
    }
    return StaticType.of(anyOf(candidates), Cardinality.OPTIONAL);
  }

  StaticType children(ItemType parent, QName name) {
    if (parent.complexTypes() == null) {
      return UNKNOWN_CHILDREN;
    }
    NamedChildren named =
        childrenByName.computeIfAbsent(
            name, key -> new NamedChildren(name, globalElements.get(name)));
    List<ItemType> candidates = new ArrayList<>();
    boolean repeats = false;
    for (ComplexTypeDefinition type : parent.complexTypes()) {
      NamedChildren.Occurrences found = named.in(type);
      if (found.byWildcard()) {
        return UNKNOWN_CHILDREN;
      }
      repeats |= found.most() > 1;
      found.declarations().forEach(declaration -> candidates.add(element(declaration)));
    }
    Cardinality cardinality = repeats ? Cardinality.MANY : Cardinality.OPTIONAL;
    return new StaticType(anyOf(candidates), cardinality, StaticType.Order.PEERS);
  }

  /** With no candidate there is no such node, and any claim about it is true. */
  private static ItemType anyOf(List<ItemType> candidates) {
    return candidates.stream()
        .reduce(ItemType::or)
        .orElse(ItemType.node(Builtin.UNTYPED_ATOMIC, Cardinality.ONE, Set.of()));
  }

  private ItemType element(ElementDeclaration declaration) {
    ItemType item = instance(declaration.type());
    for (TypeAlternative alternative : declaration.alternatives()) {
      item = item.or(instance(alternative.type()));
    }
    Cardinality atoms =
        item.atoms().or(declaration.nillable() ? Cardinality.OPTIONAL : Cardinality.ONE);
    return ItemType.node(item.atom(), atoms, item.complexTypes());
  }

  /** An element of this type, or of any that {@code xsi:type} could put in its place. */
  private ItemType instance(TypeDefinition declared) {
    return instances.computeIfAbsent(declared, this::instanceOfDerived);
  }

  private ItemType instanceOfDerived(TypeDefinition declared) {
    if (declared.base() == null) {
      return ItemType.NODE;
    }
    if (declared instanceof SimpleTypeDefinition simple
        && !(simple.variety() instanceof Variety.Atomic)
        && !(simple.variety() instanceof Variety.ListOf)) {
      return holding(valueOf(simple), null);
    }
    List<TypeDefinition> types = new ArrayList<>(List.of(declared));
    for (int i = 0; i < types.size() && types.size() <= MOST_TYPES; i++) {
      types.addAll(derivedTypes.getOrDefault(types.get(i), List.of()));
    }
    if (declared instanceof SimpleTypeDefinition simple
        && simple.nearestBuiltin() == Builtin.ANY_ATOMIC_TYPE) {
      return ItemType.NODE;
    }
    if (types.size() > MOST_TYPES) {
      return declared instanceof SimpleTypeDefinition simple
          ? holding(valueOf(simple), null)
          : ItemType.NODE;
    }
    return anyOf(types.stream().map(SchemaTypes::exactly).toList());
  }

  private static ItemType exactly(TypeDefinition type) {
    if (!(type instanceof ComplexTypeDefinition complex)) {
      return holding(valueOf((SimpleTypeDefinition) type), Set.of());
    }
    if (complex.contentType() instanceof ContentType.Simple simple) {
      return holding(valueOf(simple.type()), Set.of(complex));
    }
    return complex.contentType() instanceof ContentType.Elements elements && elements.mixed()
        ? ItemType.asserted(complex)
        : ItemType.node(Builtin.ANY_ATOMIC_TYPE, Cardinality.OPTIONAL, Set.of(complex));
  }

  private static ItemType holding(StaticType value, @Nullable Set<ComplexTypeDefinition> types) {
    return ItemType.node(value.item().atom(), value.cardinality(), types);
  }
}

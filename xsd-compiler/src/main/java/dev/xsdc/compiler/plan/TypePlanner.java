package dev.xsdc.compiler.plan;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Plans the row of a type definition. */
final class TypePlanner {
  /** A base with fewer attributes is not worth a call. */
  private static final int SHARED_CASES = 5;

  private final Schema schema;
  private final Numbers numbers;
  private final ContentPlanner contents;
  private final LocalTypes localTypes;
  private final boolean inheritanceMatters;
  private final Map<ComplexTypeDefinition, AttributesPlan> attributePlans = new HashMap<>();

  TypePlanner(Schema schema, Numbers numbers, ContentPlanner contents, boolean inheritanceMatters) {
    this.schema = schema;
    this.numbers = numbers;
    this.contents = contents;
    this.inheritanceMatters = inheritanceMatters;
    localTypes = new LocalTypes(schema, numbers, contents.terms);
  }

  /** The type itself if it is simple, or that of its simple content. */
  static @Nullable SimpleTypeDefinition valueType(TypeDefinition type) {
    if (type instanceof ComplexTypeDefinition complex) {
      return complex.contentType() instanceof ContentType.Simple simple ? simple.type() : null;
    }
    return (SimpleTypeDefinition) type;
  }

  TypeRow plan(TypeDefinition type) {
    SimpleTypeDefinition value = valueType(type);
    Variety variety = value == null ? null : value.variety();
    SortedSet<Integer> substitutes = new TreeSet<>();
    if (type instanceof SimpleTypeDefinition simple) {
      addSubstitutes(simple, substitutes);
    }
    return new TypeRow(
        type,
        numbers.type(requireNonNull(type.base())),
        value,
        Identifiers.of(value),
        variety instanceof Variety.ListOf list ? numbers.type(list.itemType()) : -1,
        value != null && variety instanceof Variety.UnionOf
            ? Datatypes.basicMembers(value).stream().map(numbers::type).toList()
            : List.of(),
        List.copyOf(substitutes),
        type instanceof ComplexTypeDefinition complex && !complex.isAbstract()
            ? complex(complex)
            : null);
  }

  /**
   * cos-st-derived-ok.2.2.4: in XSD 1.1, the members of a union with facets do not stand for it.
   */
  private void addSubstitutes(SimpleTypeDefinition type, Set<Integer> substitutes) {
    if (type.variety() instanceof Variety.UnionOf union
        && (schema.version() == XsdVersion.V1_0 || !hasFacets(type))) {
      for (SimpleTypeDefinition member : union.memberTypes()) {
        if (substitutes.add(numbers.type(member))) {
          addSubstitutes(member, substitutes);
        }
      }
    }
  }

  private static boolean hasFacets(TypeDefinition type) {
    return type instanceof SimpleTypeDefinition simple
        && (!simple.facets().isEmpty()
            || !simple.assertions().isEmpty()
            || hasFacets(simple.base()));
  }

  private TypeRow.Complex complex(ComplexTypeDefinition type) {
    Wildcard wildcard = type.attributeWildcard();
    return new TypeRow.Complex(
        contents.plan(type),
        attributes(type),
        type.attributeUses().stream().map(numbers.attributes::of).toList(),
        wildcard == null
            ? null
            : WildcardPlan.of(wildcard, schema.attributes().keySet(), List.of(), numbers.symbols),
        type.attributeUses().stream()
            .anyMatch(use -> use.effectiveValueConstraint() != null && hasConsequences(use)),
        localTypes.ofElements(type),
        localTypes.ofAttributes(type));
  }

  private boolean hasConsequences(AttributeUse use) {
    return (use.inheritable() && inheritanceMatters)
        || Identifiers.of(use.declaration().type()) != Identifiers.NONE;
  }

  private AttributesPlan attributes(ComplexTypeDefinition type) {
    AttributesPlan plan = attributePlans.get(type);
    if (plan == null) {
      Set<AttributesPlan.Case> cases = cases(type);
      AttributesPlan shared = null;
      if (type.base() instanceof ComplexTypeDefinition base) {
        Set<AttributesPlan.Case> inherited = cases(base);
        if (inherited.size() >= SHARED_CASES && cases.containsAll(inherited)) {
          cases.removeAll(inherited);
          shared = attributes(base);
        }
      }
      plan =
          cases.isEmpty() && shared != null
              ? shared
              : new AttributesPlan(
                  numbers.names.of(type), type.location(), List.copyOf(cases), shared);
      attributePlans.put(type, plan);
    }
    return plan;
  }

  /** The engine takes care of fixed values, identifiers and inheritance. */
  private Set<AttributesPlan.Case> cases(ComplexTypeDefinition type) {
    Set<AttributesPlan.Case> cases = new LinkedHashSet<>();
    for (AttributeUse use : type.attributeUses()) {
      ValueConstraint value = use.effectiveValueConstraint();
      if ((value == null || !value.fixed()) && !hasConsequences(use)) {
        AttributeDeclaration declaration = use.declaration();
        cases.add(
            new AttributesPlan.Case(
                numbers.symbols.of(declaration.name()), declaration.type(), use.required()));
      }
    }
    return cases;
  }
}

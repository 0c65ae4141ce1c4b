package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the values of a simple type are checked. Types of the same shape share one plan. */
public final class TypePlan {
  /** What a plan consists of. */
  public sealed interface Shape {}

  /** A built-in type. */
  public record OfBuiltin(Builtin builtin) implements Shape {}

  /** A list with no facets. */
  public record OfList(TypePlan item) implements Shape {}

  /** A union with no facets. */
  public record OfUnion(List<TypePlan> members) implements Shape {}

  /** A type with the facets of the steps that restrict it: all, unless the chain is very long. */
  public record Restricted(TypePlan base, Facets facets) implements Shape {}

  private final SimpleTypeDefinition definition;
  private final Shape shape;
  private final SimpleType checker;
  private final @Nullable Whitespace whitespace;
  private final boolean hasPrefixes;

  TypePlan(SimpleTypeDefinition definition, Shape shape) {
    this.definition = definition;
    this.shape = shape;
    checker = Checkers.of(definition.nearestBuiltin(), shape);
    Builtin builtin = definition.nearestBuiltin();
    List<TypePlan> parts = parts(shape);
    hasPrefixes =
        builtin == Builtin.QNAME
            || builtin == Builtin.NOTATION
            || parts.stream().anyMatch(TypePlan::hasPrefixes);
    if (definition.variety() instanceof Variety.UnionOf) {
      List<@Nullable Whitespace> kinds =
          parts.stream().map(TypePlan::whitespace).distinct().toList();
      whitespace = kinds.size() == 1 ? kinds.get(0) : null;
    } else {
      whitespace = facets().whitespace();
    }
  }

  private static List<TypePlan> parts(Shape shape) {
    if (shape instanceof OfList list) {
      return List.of(list.item());
    } else if (shape instanceof OfUnion union) {
      return union.members();
    }
    return shape instanceof Restricted restricted ? List.of(restricted.base()) : List.of();
  }

  /** The first of the types that have this plan. */
  public SimpleTypeDefinition definition() {
    return definition;
  }

  public Shape shape() {
    return shape;
  }

  /** The facets in force, built-in ones included. */
  Facets facets() {
    if (shape instanceof Restricted restricted) {
      return restricted.facets();
    }
    return shape instanceof OfList ? Facets.OF_LIST : Facets.of(definition.nearestBuiltin());
  }

  /** How text is normalized; null for a union whose members differ in that. */
  public @Nullable Whitespace whitespace() {
    return whitespace;
  }

  /** Whether a value can depend on the namespaces in scope. */
  public boolean hasPrefixes() {
    return hasPrefixes;
  }

  /** Whether this is a NOTATION type with no enumeration, which is good only as a base. */
  public boolean isBareNotation() {
    return definition.nearestBuiltin() == Builtin.NOTATION && facets().enumeration() == null;
  }

  /** Whether no text can be wrong. */
  public boolean acceptsEverything() {
    return checker.acceptsEverything();
  }

  /** Whether an enumeration of strings says all: no other facet changes or rejects any of them. */
  public boolean isCodeList() {
    Facets facets = facets();
    EnumeratedValues enumeration = facets.enumeration();
    // The values are known to suit the built-in type in the schema's own version.
    SchemaContext context = new SchemaContext(Map.of(), true);
    return shape instanceof Restricted restricted
        && restricted.base().shape() instanceof OfBuiltin
        && enumeration != null
        && enumeration.keys() == null
        && facets.assertions().isEmpty()
        && facets.whitespace() == Whitespace.of(definition.nearestBuiltin())
        && enumeration.written().stream().allMatch(value -> checker.accepts(value, context));
  }

  /** The type in the runtime's terms, without its assertions, for values in the schema. */
  SimpleType checker() {
    return checker;
  }
}

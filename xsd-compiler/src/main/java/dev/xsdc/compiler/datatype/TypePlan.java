package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.List;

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

  /** One of the other shapes, with the facets of all steps that restrict it. */
  public record Restricted(TypePlan base, Facets facets) implements Shape {}

  private final SimpleTypeDefinition definition;
  private final Shape shape;
  private final SimpleType checker;

  TypePlan(SimpleTypeDefinition definition, Shape shape) {
    this.definition = definition;
    this.shape = shape;
    checker = Checkers.of(definition.nearestBuiltin(), shape);
  }

  /** The first of the types that have this plan. */
  public SimpleTypeDefinition definition() {
    return definition;
  }

  public Shape shape() {
    return shape;
  }

  /** Whether no text can be wrong. */
  public boolean acceptsEverything() {
    return checker.acceptsEverything();
  }

  /** The type in the runtime's terms, without its assertions, for values in the schema. */
  SimpleType checker() {
    return checker;
  }
}

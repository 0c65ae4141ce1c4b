package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.runtime.spi.datatype.Fault;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The simple types of one schema: their faults, their plans, and the values that they accept. */
public final class Datatypes {
  private final Schema schema;
  private final CompilerOptions options;
  private final Diagnostics diagnostics;
  private final TypePlanner planner;
  private final AssertedValues assertedValues = new AssertedValues();

  public Datatypes(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    this.schema = schema;
    this.options = options;
    this.diagnostics = diagnostics;
    planner = new TypePlanner(schema, options, diagnostics);
  }

  /** Reports the faults of all simple type definitions. */
  public void check() {
    VarietyCheck varieties = new VarietyCheck(schema, options, diagnostics);
    for (TypeDefinition type : schema.allTypes()) {
      if (type instanceof SimpleTypeDefinition simple) {
        varieties.check(simple);
        planner.plan(simple);
        assertedValues.offerFacets(simple);
      }
    }
    NotationCheck.check(schema, planner, diagnostics);
  }

  /** The values that are left to check against assertion facets. */
  public AssertedValues assertedValues() {
    return assertedValues;
  }

  /** How to check the values of a type. Facets that are at fault are left out. */
  public TypePlan plan(SimpleTypeDefinition type) {
    return planner.plan(type);
  }

  /**
   * Why text from a schema is not valid, or null if it is. Assertion facets have no part in this:
   * see {@link #assertedValues}.
   */
  public @Nullable Fault validate(
      SimpleTypeDefinition type, String text, Map<String, String> namespaces) {
    return context(namespaces).fault(plan(type).checker(), text);
  }

  /** The value of text from a schema, or null if it is not valid. */
  public @Nullable SimpleValue value(
      SimpleTypeDefinition type, String text, Map<String, String> namespaces) {
    return context(namespaces).value(plan(type).checker(), text);
  }

  /** Whether two default or fixed values are both valid, and equal or identical. */
  public boolean sameValue(
      SimpleTypeDefinition firstType,
      ValueConstraint first,
      SimpleTypeDefinition secondType,
      ValueConstraint second) {
    SimpleValue a = value(firstType, first.lexicalForm(), first.namespaces());
    SimpleValue b = value(secondType, second.lexicalForm(), second.namespaces());
    return a != null && b != null && a.key().equals(b.key());
  }

  /** The types that {@link SimpleValue#memberIndex} counts; none if {@code type} is no union. */
  public static List<SimpleTypeDefinition> basicMembers(SimpleTypeDefinition type) {
    List<SimpleTypeDefinition> members = new ArrayList<>();
    if (type.variety() instanceof Variety.UnionOf) {
      addBasicMembers(type, members);
    }
    return members;
  }

  private static void addBasicMembers(
      SimpleTypeDefinition type, List<SimpleTypeDefinition> members) {
    if (type.variety() instanceof Variety.UnionOf union) {
      union.memberTypes().forEach(member -> addBasicMembers(member, members));
    } else {
      members.add(type);
    }
  }

  private SchemaContext context(Map<String, String> namespaces) {
    return new SchemaContext(namespaces, options.xsd11());
  }
}

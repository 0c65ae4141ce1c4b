package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plans each simple type once, after the types that it is made from. */
final class TypePlanner {
  /** More patterns and assertions than this stay with the base, lest each step repeat them all. */
  private static final int MOST_INHERITED = 16;

  private final FacetReader reader;
  private final Memberships memberships;
  private final Map<SimpleTypeDefinition, TypePlan> plans = new HashMap<>();
  private final Map<TypePlan.Shape, TypePlan> plansByShape = new HashMap<>();

  TypePlanner(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    reader = new FacetReader(schema, options, diagnostics);
    memberships = new Memberships(options);
  }

  TypePlan plan(SimpleTypeDefinition type) {
    TypePlan plan = plans.get(type);
    if (plan == null) {
      plan = plansByShape.computeIfAbsent(shape(type), shape -> new TypePlan(type, shape));
      plans.put(type, plan);
    }
    return plan;
  }

  private TypePlan.Shape shape(SimpleTypeDefinition type) {
    if (type.builtin() != null) {
      return new TypePlan.OfBuiltin(type.builtin());
    }
    if (memberships.isTooLarge(type)) {
      // The schema is refused. Until then, no value may be tried on all those members.
      return new TypePlan.OfBuiltin(Builtin.ANY_SIMPLE_TYPE);
    }
    SimpleTypeDefinition base = (SimpleTypeDefinition) type.base();
    if (base.variety() instanceof Variety.Absent) {
      if (type.variety() instanceof Variety.ListOf list) {
        return new TypePlan.OfList(plan(list.itemType()));
      } else if (type.variety() instanceof Variety.UnionOf union) {
        return new TypePlan.OfUnion(union.memberTypes().stream().map(this::plan).toList());
      }
    }
    return restrict(type, plan(base));
  }

  private TypePlan.Shape restrict(SimpleTypeDefinition type, TypePlan base) {
    if (type.facets().isEmpty() && type.assertions().isEmpty()) {
      return base.shape();
    }
    TypePlan root = base;
    Facets inherited = base.facets();
    if (inherited.patterns().size() + inherited.assertions().size() > MOST_INHERITED) {
      inherited = new Facets(inherited.singles(), inherited.enumeration(), List.of(), List.of());
    } else if (base.shape() instanceof TypePlan.Restricted restricted) {
      root = restricted.base();
    }
    return new TypePlan.Restricted(
        root, reader.read(type, base.checker(), inherited).over(inherited));
  }
}

package dev.xsdc.compiler.datatype;

import dev.xsdc.runtime.spi.datatype.BoundRule;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.datatype.DigitsRule;
import dev.xsdc.runtime.spi.datatype.FacetRule;
import dev.xsdc.runtime.spi.datatype.LengthRule;
import dev.xsdc.runtime.spi.datatype.ListType;
import dev.xsdc.runtime.spi.datatype.PatternRule;
import dev.xsdc.runtime.spi.datatype.Restriction;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.TimezoneRule;
import dev.xsdc.runtime.spi.datatype.UnionType;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.List;

/** Assembles the runtime's own datatype code for a plan, to check the values in a schema. */
final class Checkers {
  private Checkers() {}

  static SimpleType of(Builtin nearestBuiltin, TypePlan.Shape shape) {
    if (shape instanceof TypePlan.OfList list) {
      return ListType.of(list.item().checker());
    } else if (shape instanceof TypePlan.OfUnion union) {
      return new UnionType() {
        @Override
        protected SimpleType[] listMembers() {
          return union.members().stream().map(TypePlan::checker).toArray(SimpleType[]::new);
        }
      };
    } else if (shape instanceof TypePlan.Restricted restricted) {
      return new Restriction(restricted.base().checker(), restricted.facets().whitespace()) {
        @Override
        protected FacetRule[] listFacets() {
          return rules(restricted.facets(), nearestBuiltin);
        }
      };
    }
    return BuiltinType.of(nearestBuiltin);
  }

  private static FacetRule[] rules(Facets facets, Builtin base) {
    List<FacetRule> rules = new ArrayList<>();
    if (facets.enumeration() != null) {
      rules.add(facets.enumeration().rule());
    }
    facets.constraining(base).forEach(facet -> rules.add(rule(facet, base.primitive())));
    facets
        .patterns()
        .forEach(step -> rules.add(PatternRule.of(step.plan().matcher(), step.written())));
    return rules.toArray(FacetRule[]::new);
  }

  private static FacetRule rule(FacetValue facet, Builtin primitive) {
    return switch (facet.kind()) {
      case LENGTH -> LengthRule.exactly(facet.count());
      case MIN_LENGTH -> LengthRule.min(facet.count());
      case MAX_LENGTH -> LengthRule.max(facet.count());
      case TOTAL_DIGITS -> DigitsRule.total(facet.count());
      case FRACTION_DIGITS -> DigitsRule.fraction(facet.count());
      case MIN_INCLUSIVE -> BoundRule.minInclusive(primitive, facet.text());
      case MIN_EXCLUSIVE -> BoundRule.minExclusive(primitive, facet.text());
      case MAX_INCLUSIVE -> BoundRule.maxInclusive(primitive, facet.text());
      case MAX_EXCLUSIVE -> BoundRule.maxExclusive(primitive, facet.text());
      case EXPLICIT_TIMEZONE ->
          facet.text().equals("required") ? TimezoneRule.required() : TimezoneRule.prohibited();
      case PATTERN, ENUMERATION, WHITE_SPACE ->
          throw new IllegalArgumentException(facet.toString());
    };
  }
}

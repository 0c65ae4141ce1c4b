package dev.xsdc.compiler.datatype;

import static dev.xsdc.compiler.model.Facet.Kind.ENUMERATION;
import static dev.xsdc.compiler.model.Facet.Kind.EXPLICIT_TIMEZONE;
import static dev.xsdc.compiler.model.Facet.Kind.FRACTION_DIGITS;
import static dev.xsdc.compiler.model.Facet.Kind.LENGTH;
import static dev.xsdc.compiler.model.Facet.Kind.MIN_EXCLUSIVE;
import static dev.xsdc.compiler.model.Facet.Kind.PATTERN;
import static dev.xsdc.compiler.model.Facet.Kind.WHITE_SPACE;

import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.EnumSet;
import java.util.Set;

/** Which facets a type may have (Part 2, cos-applicable-facets). */
final class ApplicableFacets {
  private ApplicableFacets() {}

  /** Assertions apply wherever any other facet does. */
  static Set<Facet.Kind> of(Variety variety) {
    if (variety instanceof Variety.Atomic atomic) {
      return of(atomic.primitive());
    } else if (variety instanceof Variety.ListOf) {
      return of(Builtin.STRING);
    }
    return variety instanceof Variety.UnionOf ? EnumSet.of(PATTERN, ENUMERATION) : Set.of();
  }

  private static Set<Facet.Kind> of(Builtin primitive) {
    return switch (primitive) {
      case STRING, HEX_BINARY, BASE64_BINARY, ANY_URI, QNAME, NOTATION ->
          EnumSet.range(LENGTH, WHITE_SPACE);
      case BOOLEAN -> EnumSet.of(PATTERN, WHITE_SPACE);
      case FLOAT, DOUBLE, DURATION -> EnumSet.range(PATTERN, MIN_EXCLUSIVE);
      case DECIMAL -> EnumSet.range(PATTERN, FRACTION_DIGITS);
      case DATE_TIME, TIME, DATE, G_YEAR_MONTH, G_YEAR, G_MONTH_DAY, G_DAY, G_MONTH -> {
        Set<Facet.Kind> kinds = EnumSet.range(PATTERN, MIN_EXCLUSIVE);
        kinds.add(EXPLICIT_TIMEZONE);
        yield kinds;
      }
      default -> Set.of();
    };
  }

  /** The kind of type, for a message. */
  static String describe(Variety variety) {
    if (variety instanceof Variety.Atomic atomic) {
      return "a type derived from xs:" + atomic.primitive().localName();
    } else if (variety instanceof Variety.ListOf) {
      return "a list type";
    }
    return variety instanceof Variety.UnionOf ? "a union type" : "xs:anySimpleType";
  }
}

package dev.xsdc.compiler.datatype;

import static dev.xsdc.compiler.model.Facet.Kind.FRACTION_DIGITS;
import static dev.xsdc.compiler.model.Facet.Kind.LENGTH;
import static dev.xsdc.compiler.model.Facet.Kind.MAX_EXCLUSIVE;
import static dev.xsdc.compiler.model.Facet.Kind.MAX_INCLUSIVE;
import static dev.xsdc.compiler.model.Facet.Kind.MAX_LENGTH;
import static dev.xsdc.compiler.model.Facet.Kind.MIN_EXCLUSIVE;
import static dev.xsdc.compiler.model.Facet.Kind.MIN_INCLUSIVE;
import static dev.xsdc.compiler.model.Facet.Kind.MIN_LENGTH;
import static dev.xsdc.compiler.model.Facet.Kind.TOTAL_DIGITS;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.Facet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The constraints of Part 2, 4.3 between a facet, the others of its step and those it inherits. */
final class FacetConstraints {
  /** The value of {@code low} must not exceed that of {@code high}, or if strict even equal it. */
  private record Order(Facet.Kind low, Facet.Kind high, boolean strict, String code) {}

  private static final String LENGTHS = "length-minLength-maxLength";

  private static final List<Order> ORDERS =
      List.of(
          new Order(MIN_LENGTH, MAX_LENGTH, false, "minLength-less-than-equal-to-maxLength"),
          new Order(MIN_LENGTH, LENGTH, false, LENGTHS + ".1.1"),
          new Order(LENGTH, MAX_LENGTH, false, LENGTHS + ".2.1"),
          new Order(FRACTION_DIGITS, TOTAL_DIGITS, false, "fractionDigits-totalDigits"),
          new Order(
              MIN_INCLUSIVE, MAX_INCLUSIVE, false, "minInclusive-less-than-equal-to-maxInclusive"),
          new Order(
              MIN_EXCLUSIVE, MAX_EXCLUSIVE, false, "minExclusive-less-than-equal-to-maxExclusive"),
          new Order(MIN_INCLUSIVE, MAX_EXCLUSIVE, true, "minInclusive-less-than-maxExclusive"),
          new Order(MIN_EXCLUSIVE, MAX_INCLUSIVE, true, "minExclusive-less-than-maxInclusive"));

  private static final List<String> WHITESPACE_BY_STRENGTH =
      List.of("preserve", "replace", "collapse");

  private final Facets inherited;
  private final Diagnostics diagnostics;

  FacetConstraints(Facets inherited, Diagnostics diagnostics) {
    this.inherited = inherited;
    this.diagnostics = diagnostics;
  }

  /**
   * Whether a facet may join the earlier ones of its step. If not, the first reason is reported.
   */
  boolean allow(FacetValue facet, List<FacetValue> earlier) {
    return restrictsBase(facet)
        && earlier.stream().allMatch(other -> mayShareStep(facet, other) && agree(facet, other))
        && inherited.singles().stream().allMatch(other -> agree(facet, other));
  }

  private boolean restrictsBase(FacetValue facet) {
    FacetValue base = inherited.get(facet.kind());
    if (base == null || facet.order(base) == 0) {
      return true;
    }
    String name =
        facet.kind() == Facet.Kind.EXPLICIT_TIMEZONE ? "timezone" : facet.kind().localName();
    String code = name + "-valid-restriction";
    if (base.fixed()) {
      return reject(facet, code, "cannot change the base type's fixed " + base, base);
    }
    boolean loosens =
        switch (facet.kind()) {
          case MIN_LENGTH, MIN_INCLUSIVE, MIN_EXCLUSIVE -> facet.order(base) < 0;
          case WHITE_SPACE ->
              WHITESPACE_BY_STRENGTH.indexOf(facet.text())
                  < WHITESPACE_BY_STRENGTH.indexOf(base.text());
          case EXPLICIT_TIMEZONE -> !base.text().equals("optional");
          case LENGTH -> true;
          default -> facet.order(base) > 0;
        };
    return !loosens
        || reject(facet, code, "allows what the base type's " + base + " does not", base);
  }

  private boolean mayShareStep(FacetValue facet, FacetValue other) {
    Set<Facet.Kind> kinds = EnumSet.of(facet.kind(), other.kind());
    boolean lower = kinds.equals(EnumSet.of(MIN_INCLUSIVE, MIN_EXCLUSIVE));
    if (lower || kinds.equals(EnumSet.of(MAX_INCLUSIVE, MAX_EXCLUSIVE))) {
      String code = lower ? "minInclusive-minExclusive" : "maxInclusive-maxExclusive";
      return reject(facet, code, "cannot stand in one restriction with " + other, other);
    }
    return true;
  }

  private boolean agree(FacetValue facet, FacetValue other) {
    for (Order order : ORDERS) {
      boolean isLow = facet.kind() == order.low() && other.kind() == order.high();
      if (isLow || (facet.kind() == order.high() && other.kind() == order.low())) {
        double excess = isLow ? facet.order(other) : other.order(facet);
        if (excess > 0 || (order.strict() && excess == 0)) {
          String demand =
              order.strict()
                  ? (isLow ? "be less" : "be greater")
                  : isLow ? "not be greater" : "not be less";
          String problem = "must " + demand + " than " + other;
          if (excess > 0 || !other.isBuiltIn()) {
            return reject(facet, order.code(), problem, other);
          }
          // The JDK lets this pass, and the type then has no value.
          diagnostics.errorUnlessLenient(facet.location(), order.code(), facet + " " + problem);
        }
      }
    }
    return mayStandWithLength(facet, other) && mayStandWithLength(other, facet);
  }

  /** Beside a length, a minLength or maxLength can only be the one that the base type has. */
  private boolean mayStandWithLength(FacetValue range, FacetValue length) {
    if (length.kind() != LENGTH || (range.kind() != MIN_LENGTH && range.kind() != MAX_LENGTH)) {
      return true;
    }
    FacetValue base = inherited.get(range.kind());
    String code = LENGTHS + (range.kind() == MIN_LENGTH ? ".1.2" : ".2.2");
    return (base != null && range.order(base) == 0)
        || reject(range, code, "cannot be set on a type that has " + length, length);
  }

  private boolean reject(FacetValue facet, String code, String problem, FacetValue other) {
    Diagnostic.Note[] notes =
        other.isBuiltIn()
            ? new Diagnostic.Note[0]
            : new Diagnostic.Note[] {new Diagnostic.Note(other.location(), other + " is set here")};
    diagnostics.error(facet.location(), code, facet + " " + problem, notes);
    return false;
  }
}

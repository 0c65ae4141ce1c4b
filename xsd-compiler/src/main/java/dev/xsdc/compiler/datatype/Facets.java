package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.regex.PatternPlan;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The facets in force on a type: its own first, and then those that it inherits.
 *
 * @param singles at most one of each kind
 * @param patterns one for each step of derivation that has any
 */
public record Facets(
    List<FacetValue> singles,
    @Nullable EnumeratedValues enumeration,
    List<PatternStep> patterns,
    List<TypeAssertion> assertions) {

  /** The pattern facets of one step of derivation, as one. */
  public record PatternStep(PatternPlan plan, String written, Location location) {}

  /** An assertion facet, with the type on which it is written. */
  public record TypeAssertion(Assertion assertion, SimpleTypeDefinition owner) {}

  /** Those of a list type that the user defines. */
  static final Facets OF_LIST = of(Builtin.ANY_SIMPLE_TYPE, Whitespace.COLLAPSE);

  /** Those of a built-in type, as far as a restriction has to respect them. */
  static Facets of(Builtin type) {
    return of(type, Whitespace.of(type));
  }

  private static Facets of(Builtin type, Whitespace whitespace) {
    List<FacetValue> singles = new ArrayList<>();
    String keyword = whitespace.name().toLowerCase(Locale.ROOT);
    singles.add(FacetValue.builtIn(Facet.Kind.WHITE_SPACE, keyword, keyword));
    addNumber(singles, Facet.Kind.MIN_INCLUSIVE, Lexical.minimum(type));
    addNumber(singles, Facet.Kind.MAX_INCLUSIVE, Lexical.maximum(type));
    if (type.derivesFrom(Builtin.INTEGER)) {
      addNumber(singles, Facet.Kind.FRACTION_DIGITS, "0");
    } else if (type == Builtin.NMTOKENS || type == Builtin.IDREFS || type == Builtin.ENTITIES) {
      addNumber(singles, Facet.Kind.MIN_LENGTH, "1");
    } else if (type == Builtin.DATE_TIME_STAMP) {
      singles.add(FacetValue.builtIn(Facet.Kind.EXPLICIT_TIMEZONE, "required", "required"));
    }
    return new Facets(List.copyOf(singles), null, List.of(), List.of());
  }

  private static void addNumber(
      List<FacetValue> singles, Facet.Kind kind, @Nullable String number) {
    if (number != null) {
      singles.add(FacetValue.builtIn(kind, number, new BigDecimal(number)));
    }
  }

  public @Nullable FacetValue get(Facet.Kind kind) {
    for (FacetValue facet : singles) {
      if (facet.kind() == kind) {
        return facet;
      }
    }
    return null;
  }

  /** The normalization of text. That of a union is its members' affair, and shows as PRESERVE. */
  public Whitespace whitespace() {
    return Whitespace.valueOf(
        Objects.requireNonNull(get(Facet.Kind.WHITE_SPACE)).text().toUpperCase(Locale.ROOT));
  }

  /** The single facets that can reject a value of {@code base}, the nearest built-in type. */
  public List<FacetValue> constraining(Builtin base) {
    boolean hasLength = base != Builtin.QNAME && base != Builtin.NOTATION;
    return singles.stream()
        .filter(facet -> !facet.isBuiltIn())
        .filter(
            facet ->
                switch (facet.kind()) {
                  case WHITE_SPACE -> false;
                  case LENGTH, MAX_LENGTH -> hasLength;
                  case MIN_LENGTH -> hasLength && facet.count() > 0;
                  case FRACTION_DIGITS -> base == Builtin.DECIMAL;
                  case EXPLICIT_TIMEZONE -> !facet.text().equals("optional");
                  default -> true;
                })
        .toList();
  }

  /** These facets, with those of {@code base} that they do not replace. */
  Facets over(Facets base) {
    return new Facets(
        concat(singles, base.singles.stream().filter(facet -> get(facet.kind()) == null).toList()),
        enumeration == null ? base.enumeration : enumeration,
        concat(patterns, base.patterns),
        concat(assertions, base.assertions));
  }

  private static <T> List<T> concat(List<T> own, List<T> inherited) {
    return own.isEmpty() ? inherited : Stream.concat(own.stream(), inherited.stream()).toList();
  }
}

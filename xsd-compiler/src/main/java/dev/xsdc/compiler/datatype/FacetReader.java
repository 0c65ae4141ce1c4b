package dev.xsdc.compiler.datatype;

import static java.util.stream.Collectors.joining;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.regex.PatternPlan;
import dev.xsdc.compiler.regex.Patterns;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.datatype.Fault;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads the facets of one step of derivation. It reports those at fault, and leaves them out. */
final class FacetReader {
  private static final Pattern FIRST_EDITION_MONTH = Pattern.compile("\\s*(--[0-9]{2})--(.*)");

  private final Schema schema;
  private final CompilerOptions options;
  private final Diagnostics diagnostics;

  FacetReader(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    this.schema = schema;
    this.options = options;
    this.diagnostics = diagnostics;
  }

  Facets read(SimpleTypeDefinition type, SimpleType base, Facets inherited) {
    Map<Facet.Kind, List<Facet>> byKind = applicableFacets(type);
    List<Facet> patterns = byKind.remove(Facet.Kind.PATTERN);
    List<Facet> enumerations = byKind.remove(Facet.Kind.ENUMERATION);
    FacetConstraints constraints = new FacetConstraints(inherited, diagnostics);
    List<FacetValue> singles = new ArrayList<>();
    for (List<Facet> alike : byKind.values()) {
      // The rules for schema documents allow just one.
      Facet facet = alike.get(0);
      FacetValue value = single(facet, type.nearestBuiltin());
      if (value != null
          && constraints.allow(value, singles)
          && isInBase(facet, value, base, inherited)) {
        singles.add(value);
      }
    }
    return new Facets(
        List.copyOf(singles),
        enumerations == null ? null : enumeration(enumerations, type, base),
        patterns == null ? List.of() : pattern(patterns),
        type.assertions().stream()
            .map(assertion -> new Facets.TypeAssertion(assertion, type))
            .toList());
  }

  private Map<Facet.Kind, List<Facet>> applicableFacets(SimpleTypeDefinition type) {
    Set<Facet.Kind> applicable = ApplicableFacets.of(type.variety());
    Map<Facet.Kind, List<Facet>> byKind = new LinkedHashMap<>();
    for (Facet facet : type.facets()) {
      if (applicable.contains(facet.kind())) {
        byKind.computeIfAbsent(facet.kind(), kind -> new ArrayList<>()).add(facet);
      } else {
        reportInapplicable(facet.kind().localName(), facet.location(), type.variety());
      }
    }
    if (applicable.isEmpty()) {
      type.assertions()
          .forEach(
              assertion -> reportInapplicable("assertion", assertion.location(), type.variety()));
    }
    return byKind;
  }

  private void reportInapplicable(String facet, Location location, Variety variety) {
    String applicable =
        ApplicableFacets.of(variety).stream()
            .filter(kind -> options.xsd11() || kind != Facet.Kind.EXPLICIT_TIMEZONE)
            .map(Facet.Kind::localName)
            .collect(joining(", "));
    diagnostics.error(
        location,
        "cos-applicable-facets",
        facet
            + " does not apply to "
            + ApplicableFacets.describe(variety)
            + (applicable.isEmpty() ? ", which takes no facets" : "; it takes " + applicable));
  }

  private @Nullable FacetValue single(Facet facet, Builtin base) {
    Builtin valueType =
        switch (facet.kind()) {
          case LENGTH, MIN_LENGTH, MAX_LENGTH, FRACTION_DIGITS -> Builtin.NON_NEGATIVE_INTEGER;
          case TOTAL_DIGITS -> Builtin.POSITIVE_INTEGER;
          // The rules for schema documents have checked these keywords.
          case WHITE_SPACE, EXPLICIT_TIMEZONE -> Builtin.TOKEN;
          default -> base;
        };
    SimpleValue value = valueOf(facet, BuiltinType.of(valueType));
    return value == null
        ? null
        : new FacetValue(
            facet.kind(),
            value.normalized(),
            value.items().get(0).value(),
            facet.fixed(),
            facet.location());
  }

  /** A bound is a value of the base type, unless it repeats an exclusive one (Part 2, 4.3.8). */
  private boolean isInBase(Facet facet, FacetValue value, SimpleType base, Facets inherited) {
    FacetValue repeated = inherited.get(facet.kind());
    return switch (facet.kind()) {
      case MIN_INCLUSIVE, MAX_INCLUSIVE -> valueOf(facet, base) != null;
      case MIN_EXCLUSIVE, MAX_EXCLUSIVE ->
          (repeated != null && value.order(repeated) == 0) || valueOf(facet, base) != null;
      default -> true;
    };
  }

  private @Nullable EnumeratedValues enumeration(
      List<Facet> facets, SimpleTypeDefinition type, SimpleType base) {
    List<SimpleValue> values = new ArrayList<>();
    for (Facet facet : facets) {
      SimpleValue value = valueOf(facet, base);
      if (value != null) {
        values.add(value);
        requireNotations(facet, value);
      }
    }
    Builtin primitive = type.nearestBuiltin().primitive();
    boolean textual = primitive == Builtin.STRING || primitive == Builtin.ANY_URI;
    return values.size() < facets.size()
        ? null
        : new EnumeratedValues(values, textual, facets.get(0).location());
  }

  private void requireNotations(Facet facet, SimpleValue value) {
    for (AtomicValue item : value.items()) {
      if (item.type() == Builtin.NOTATION
          && !schema.notations().containsKey((QName) item.value())) {
        diagnostics.error(
            facet.location(),
            "enumeration-valid-restriction",
            "the schema declares no notation named " + Suggestions.quote(item.value().toString()));
      }
    }
  }

  private List<Facets.PatternStep> pattern(List<Facet> alternatives) {
    PatternPlan plan = Patterns.compile(alternatives, options, diagnostics);
    String written = alternatives.stream().map(Facet::value).collect(joining("|"));
    return plan == null
        ? List.of()
        : List.of(new Facets.PatternStep(plan, written, alternatives.get(0).location()));
  }

  /** The facet's value as one of {@code type}; null, and reported, if it is none. */
  private @Nullable SimpleValue valueOf(Facet facet, SimpleType type) {
    SchemaContext context = new SchemaContext(facet.namespaces(), options.xsd11());
    SimpleValue value = context.value(type, facet.value());
    Matcher oldMonth = value == null ? FIRST_EDITION_MONTH.matcher(facet.value()) : null;
    if (oldMonth != null && oldMonth.matches()) {
      value = context.value(type, oldMonth.group(1) + oldMonth.group(2));
      if (value != null) {
        diagnostics.errorUnlessLenient(
            facet.location(),
            facet.kind().localName() + "-valid-restriction",
            "a month is written --MM; the form --MM-- was a misprint in the first edition of XSD 1.0");
      }
    }
    if (value == null) {
      Fault fault = Objects.requireNonNull(context.fault(type, facet.value()));
      String name = facet.kind().localName();
      diagnostics.error(
          facet.location(),
          fault.code().equals(SchemaLimit.CODE) ? fault.code() : name + "-valid-restriction",
          "the value of " + name + " " + fault.message());
    }
    return value;
  }
}

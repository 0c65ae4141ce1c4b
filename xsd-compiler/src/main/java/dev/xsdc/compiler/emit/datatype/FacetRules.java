package dev.xsdc.compiler.emit.datatype;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.datatype.FacetValue;
import dev.xsdc.compiler.datatype.Facets;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.regex.PatternPlan;
import dev.xsdc.runtime.spi.datatype.BoundRule;
import dev.xsdc.runtime.spi.datatype.DigitsRule;
import dev.xsdc.runtime.spi.datatype.LengthRule;
import dev.xsdc.runtime.spi.datatype.PatternRule;
import dev.xsdc.runtime.spi.datatype.TimezoneRule;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Emits the facets of a type as {@link FacetRule}s, which explain why a value was rejected. */
final class FacetRules {
  /** Messages show no more of a pattern than this. */
  private static final int PATTERN_LENGTH = 250;

  private final EnumerationEmitter enumerations;
  private final BiFunction<Assertion, SimpleTypeDefinition, CodeBlock> assertions;

  FacetRules(
      EnumerationEmitter enumerations,
      BiFunction<Assertion, SimpleTypeDefinition, CodeBlock> assertions) {
    this.enumerations = enumerations;
    this.assertions = assertions;
  }

  /** The rules for the class {@code user}. Those that tell a reader most come first. */
  List<CodeBlock> of(
      Facets facets, Builtin base, ClassName user, Function<PatternPlan, CodeBlock> patterns) {
    List<CodeBlock> rules = new ArrayList<>();
    if (facets.enumeration() != null) {
      rules.add(at(enumerations.rule(facets.enumeration(), user), facets.enumeration().location()));
    }
    for (FacetValue facet : facets.constraining(base)) {
      rules.add(at(single(facet, base.primitive()), facet.location()));
    }
    for (Facets.PatternStep step : facets.patterns()) {
      CodeBlock written =
          JavaText.string(
              step.written().substring(0, Math.min(step.written().length(), PATTERN_LENGTH)));
      rules.add(
          at(
              CodeBlock.of(
                  "$T.of($L, $L)", PatternRule.class, patterns.apply(step.plan()), written),
              step.location()));
    }
    for (Facets.TypeAssertion assertion : facets.assertions()) {
      rules.add(assertions.apply(assertion.assertion(), assertion.owner()));
    }
    return rules;
  }

  private static CodeBlock single(FacetValue facet, Builtin primitive) {
    return switch (facet.kind()) {
      case LENGTH -> CodeBlock.of("$T.exactly($L)", LengthRule.class, facet.count());
      case MIN_LENGTH -> CodeBlock.of("$T.min($L)", LengthRule.class, facet.count());
      case MAX_LENGTH -> CodeBlock.of("$T.max($L)", LengthRule.class, facet.count());
      case TOTAL_DIGITS -> CodeBlock.of("$T.total($L)", DigitsRule.class, facet.count());
      case FRACTION_DIGITS -> CodeBlock.of("$T.fraction($L)", DigitsRule.class, facet.count());
      case EXPLICIT_TIMEZONE ->
          CodeBlock.of(
              facet.text().equals("required") ? "$T.required()" : "$T.prohibited()",
              TimezoneRule.class);
      case MIN_INCLUSIVE, MIN_EXCLUSIVE, MAX_INCLUSIVE, MAX_EXCLUSIVE ->
          CodeBlock.of(
              "$T.$L($T.$L, $L)",
              BoundRule.class,
              facet.kind().localName(),
              Builtin.class,
              primitive.name(),
              JavaText.string(facet.text()));
      case PATTERN, ENUMERATION, WHITE_SPACE ->
          throw new IllegalArgumentException(facet.toString());
    };
  }

  private static CodeBlock at(CodeBlock rule, Location location) {
    return CodeBlock.of(
        "$L.at($L, $L)", rule, JavaText.string(location.fileName()), location.line());
  }
}

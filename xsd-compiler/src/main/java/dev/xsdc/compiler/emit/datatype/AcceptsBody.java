package dev.xsdc.compiler.emit.datatype;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.datatype.EnumeratedValues;
import dev.xsdc.compiler.datatype.Facets;
import dev.xsdc.compiler.datatype.TypePlan;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.regex.PatternPlan;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hot path of one restricted type: its facets as tests on the character buffer. */
final class AcceptsBody {
  private final TypePlan plan;
  private final TypePlan base;
  private final Facets facets;
  private final Builtin builtin;
  private final Datatypes datatypes;
  private final Function<TypePlan, CodeBlock> references;
  private final Function<PatternPlan, CodeBlock> patterns;

  AcceptsBody(
      TypePlan plan,
      Datatypes datatypes,
      Function<TypePlan, CodeBlock> references,
      Function<PatternPlan, CodeBlock> patterns) {
    TypePlan.Restricted restricted = (TypePlan.Restricted) plan.shape();
    this.plan = plan;
    base = restricted.base();
    facets = restricted.facets();
    builtin = plan.definition().nearestBuiltin();
    this.datatypes = datatypes;
    this.references = references;
    this.patterns = patterns;
  }

  /**
   * The statements; null if the facets need the typed value, so that the inherited method is best.
   *
   * @param values the {@link StringSet} of the type's enumeration, if it has one
   */
  @Nullable CodeBlock build(@Nullable CodeBlock values) {
    if (needsValue()) {
      return null;
    }

    SingleFacetTests singles = new SingleFacetTests(builtin, facets.constraining(builtin));
    List<CodeBlock> tests = new ArrayList<>();
    if (base.shape() instanceof TypePlan.OfList list) {
      tests.add(singles.itemCount(references.apply(list.item()), 0));
    } else if (plan.definition().variety() instanceof Variety.ListOf list) {
      tests.add(singles.itemCount(references.apply(datatypes.plan(list.itemType())), 1));
    } else {
      if (!base.acceptsEverything()) {
        tests.add(CodeBlock.of("$L.accepts(text, start, end, context)", references.apply(base)));
      }
      tests.addAll(singles.ofAtom());
    }
    for (Facets.PatternStep step : facets.patterns()) {
      tests.add(CodeBlock.of("$L.matches(text, start, end)", patterns.apply(step.plan())));
    }
    EnumeratedValues enumeration = facets.enumeration();
    if (enumeration != null) {
      CodeBlock isWritten = CodeBlock.of("$L.contains(text, start, end)", values);
      tests.add(enumeration.keys() == null ? isWritten : SingleFacetTests.orElseInFull(isWritten));
    }
    return body(tests);
  }

  private boolean needsValue() {
    return plan.whitespace() == null
        || !facets.assertions().isEmpty()
        || base.shape() instanceof TypePlan.Restricted
        || (facets.enumeration() != null && plan.hasPrefixes())
        || !SingleFacetTests.canTest(builtin, facets.constraining(builtin));
  }

  /** Whether valid text may have spaces inside, and a test would tell their forms apart. */
  private boolean readsInnerSpaces() {
    if (builtin == Builtin.BASE64_BINARY
        || !(plan.definition().variety() instanceof Variety.Atomic)) {
      return !facets.patterns().isEmpty() || facets.enumeration() != null;
    }
    boolean onlyLengths = facets.patterns().isEmpty() && facets.enumeration() == null;
    return (base.acceptsEverything() || builtin == Builtin.ANY_URI)
        && !(onlyLengths && facets.whitespace() == Whitespace.REPLACE);
  }

  private CodeBlock body(List<CodeBlock> tests) {
    if (tests.isEmpty()) {
      return CodeBlock.of("return true;\n");
    }
    Whitespace whitespace = Objects.requireNonNull(plan.whitespace());
    CodeBlock.Builder code = CodeBlock.builder();
    if (whitespace == Whitespace.COLLAPSE) {
      code.addStatement("start = $T.skipLeading(text, start, end)", Whitespace.class)
          .addStatement("end = $T.skipTrailing(text, start, end)", Whitespace.class);
    }
    if (readsInnerSpaces() && whitespace != Whitespace.PRESERVE) {
      code.beginControlFlow("if (!$T.$L.keeps(text, start, end))", Whitespace.class, whitespace)
          .addStatement(
              "return acceptsCopy($T.$L, text, start, end, context)", Whitespace.class, whitespace)
          .endControlFlow();
    }
    return code.addStatement("return $L", CodeBlock.join(tests, "\n&& ")).build();
  }
}

package dev.xsdc.compiler.regex;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outcome of compiling some pattern facets. */
record TestPatterns(@Nullable PatternPlan plan, List<Diagnostic> diagnostics) {
  static final CompilerOptions XSD_10 = CompilerOptions.of(XsdVersion.V1_0);
  static final CompilerOptions XSD_11 = CompilerOptions.of(XsdVersion.V1_1);

  static TestPatterns compile(CompilerOptions options, String... patterns) {
    Location location = new Location("codes.xsd", 7, 3);
    List<Facet> facets =
        Stream.of(patterns)
            .map(pattern -> new Facet(Facet.Kind.PATTERN, pattern, false, Map.of(), location))
            .toList();
    Diagnostics diagnostics = new Diagnostics(options.lenient());
    return new TestPatterns(Patterns.compile(facets, options, diagnostics), diagnostics.all());
  }

  static PatternPlan plan(String... patterns) {
    TestPatterns compiled = compile(XSD_11, patterns);
    assertThat(compiled.diagnostics()).isEmpty();
    return compiled.plan();
  }

  Diagnostic only() {
    assertThat(diagnostics).hasSize(1);
    return diagnostics.get(0);
  }
}

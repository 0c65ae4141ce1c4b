package dev.xsdc.compiler.regex;

import dev.xsdc.compiler.automata.pattern.PatternAutomata;
import dev.xsdc.compiler.automata.pattern.PatternAutomaton;
import dev.xsdc.compiler.automata.pattern.Regex;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compiles pattern facets. */
public final class Patterns {
  private Patterns() {}

  /**
   * Compiles the pattern facets of one derivation step, of which a value must match any one.
   *
   * @param alternatives at least one facet
   * @return null only after an error has been reported
   */
  public static @Nullable PatternPlan compile(
      List<Facet> alternatives, CompilerOptions options, Diagnostics diagnostics) {
    List<Regex> branches = new ArrayList<>();
    for (Facet facet : alternatives) {
      Regex branch = RegexParser.parse(new PatternText(facet, options, diagnostics));
      if (branch != null) {
        branches.add(branch);
      }
    }
    if (branches.size() < alternatives.size()) {
      return null;
    }
    Location location = alternatives.get(0).location();
    int limit = options.limit(SchemaLimit.AUTOMATON_SIZE);
    PatternAutomaton automaton = PatternAutomata.build(Regex.choice(branches), limit);
    if (automaton == null) {
      diagnostics.error(
          location,
          SchemaLimit.CODE,
          SchemaLimit.AUTOMATON_SIZE.refusal("the automaton of this pattern", limit));
      return null;
    }
    String source = alternatives.stream().map(Facet::value).collect(Collectors.joining("|"));
    return new PatternPlan(automaton, source, location);
  }
}

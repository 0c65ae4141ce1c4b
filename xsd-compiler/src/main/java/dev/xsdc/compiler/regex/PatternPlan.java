package dev.xsdc.compiler.regex;

import dev.xsdc.compiler.automata.pattern.PatternAutomaton;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.runtime.spi.regex.TextPattern;
import org.jspecify.annotations.Nullable;

/**
 * The pattern facets of one derivation step, compiled. Plans with the same automaton are equal,
 * however their patterns were spelled and wherever they stand.
 */
public final class PatternPlan {
  private final PatternAutomaton automaton;
  private final String source;
  private final Location location;
  private @Nullable TextPattern matcher;

  PatternPlan(PatternAutomaton automaton, String source, Location location) {
    this.automaton = automaton;
    this.source = source;
    this.location = location;
  }

  public PatternAutomaton automaton() {
    return automaton;
  }

  /** The patterns as written, joined by {@code |}. */
  public String source() {
    return source;
  }

  /** Where the first of the patterns stands. */
  public Location location() {
    return location;
  }

  /** The matcher that generated code will use, for checking the schema's own values. */
  public TextPattern matcher() {
    if (matcher == null) {
      matcher = automaton.matcher();
    }
    return matcher;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PatternPlan plan && automaton.equals(plan.automaton);
  }

  @Override
  public int hashCode() {
    return automaton.hashCode();
  }

  @Override
  public String toString() {
    return source;
  }
}

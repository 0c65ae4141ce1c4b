package dev.xsdc.compiler.automata.pattern;

import dev.xsdc.runtime.spi.regex.TextPattern;

/** The arguments of one of the factory methods of {@link TextPattern}, which documents them. */
public sealed interface PatternAutomaton {
  /** The matcher that generated code would make from these arguments. */
  TextPattern matcher();

  /** One character class, repeated. */
  record Run(int min, int max, String alphabet) implements PatternAutomaton {
    @Override
    public TextPattern matcher() {
      return TextPattern.run(min, max, alphabet);
    }
  }

  /** A deterministic automaton. */
  record Dfa(int states, String alphabet, String accepting, String edges)
      implements PatternAutomaton {
    @Override
    public TextPattern matcher() {
      return TextPattern.dfa(states, alphabet, accepting, edges);
    }
  }

  /** A nondeterministic automaton with counters. */
  record Nfa(int start, int counters, String alphabet, String sets, String code)
      implements PatternAutomaton {
    @Override
    public TextPattern matcher() {
      return TextPattern.nfa(start, counters, alphabet, sets, code);
    }
  }
}

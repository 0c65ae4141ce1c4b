package dev.xsdc.runtime.spi.regex;

import dev.xsdc.runtime.spi.content.Numbers;

/** A compiled pattern facet. Immutable and thread-safe. */
public abstract class TextPattern {
  TextPattern() {}

  /** Whether the whole of the text from {@code start} up to {@code end} matches. */
  public abstract boolean matches(char[] text, int start, int end);

  /** Whether the whole of the text matches. */
  public final boolean matches(String text) {
    return matches(text.toCharArray(), 0, text.length());
  }

  /**
   * A pattern of the form {@code [...]{min,max}}.
   *
   * @param alphabet as {@link Alphabet} reads it; class 1 holds the allowed characters
   */
  public static TextPattern run(int min, int max, String alphabet) {
    return new RunPattern(new Alphabet(alphabet), min, max);
  }

  /**
   * A deterministic automaton whose states are numbered from 1, the start.
   *
   * @param alphabet as {@link Alphabet} reads it
   * @param accepting the accepting states
   * @param edges for each state, the number of its edges, and then the class and target of each
   */
  public static TextPattern dfa(int states, String alphabet, String accepting, String edges) {
    return new DfaPattern(
        states, new Alphabet(alphabet), Numbers.parse(accepting), Numbers.parse(edges));
  }

  /**
   * A nondeterministic automaton with counters, for a pattern whose DFA would be too large.
   *
   * @param alphabet as {@link Alphabet} reads it
   * @param sets for each character set, the number of its classes, and then the classes
   * @param code the instructions that {@link Program} describes
   */
  public static TextPattern nfa(
      int start, int counters, String alphabet, String sets, String code) {
    return new NfaPattern(
        new Alphabet(alphabet),
        new Program(start, counters, Numbers.parse(sets), Numbers.parse(code)));
  }
}

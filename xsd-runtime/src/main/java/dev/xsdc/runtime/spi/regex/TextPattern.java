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

  /** Begins to match a text that comes in pieces. */
  public abstract Run start();

  /** One match in progress. Its memory does not grow with the text. Not thread-safe. */
  public abstract static class Run {
    private long charsRead;
    private long failedAt = -1;

    Run() {}

    /** Reads the next piece, which must not end inside a surrogate pair. */
    public final void feed(char[] text, int from, int to) {
      if (failedAt < 0) {
        int stop = read(text, from, to);
        failedAt = stop < to ? charsRead + stop - from : -1;
        charsRead += to - from;
      }
    }

    /** Whether all the text so far matches as a whole. */
    public final boolean matched() {
      return failedAt < 0 && accepts();
    }

    /** The index in the whole text of the first char that ruled out a match; -1 if none has. */
    public final long failedAt() {
      return failedAt;
    }

    /** Returns the index of the char that rules out a match, or else {@code to}. */
    abstract int read(char[] text, int from, int to);

    abstract boolean accepts();
  }

  /**
   * A pattern of the form {@code [...]{min,max}}.
   *
   * @param alphabet as {@link Alphabet} reads it; class 1 holds the allowed characters
   */
  public static TextPattern run(int min, int max, String alphabet) {
    return new RepeatedClassPattern(new Alphabet(alphabet), min, max);
  }

  /**
   * A deterministic automaton whose states are numbered from 1, the start.
   *
   * @param alphabet as {@link Alphabet} reads it
   * @param accepting the accepting states
   * @param edges for each state, the number of its edges, and then the class and target of each
   */
  public static TextPattern dfa(int states, String alphabet, String accepting, String edges) {
    DfaPattern table =
        new DfaPattern(
            states, new Alphabet(alphabet), Numbers.parse(accepting), Numbers.parse(edges));
    return states <= SmallDfaPattern.MOST_STATES ? new SmallDfaPattern(table, states) : table;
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

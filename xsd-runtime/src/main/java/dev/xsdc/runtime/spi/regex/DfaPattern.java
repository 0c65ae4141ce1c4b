package dev.xsdc.runtime.spi.regex;

/** A pattern as a transition table: one look-up for each character. */
final class DfaPattern extends TextPattern {
  private static final int DEAD = 0;

  final Alphabet alphabet;

  /**
   * A row for each state: the target of each class, and then 1 if the state accepts. A state is
   * held as the index of its row.
   */
  private final int[] table;

  DfaPattern(int states, Alphabet alphabet, int[] accepting, int[] edges) {
    this.alphabet = alphabet;
    int width = alphabet.size + 1;
    table = new int[(states + 1) * width];
    int next = 0;
    for (int state = 1; state <= states; state++) {
      for (int count = edges[next++]; count > 0; count--, next += 2) {
        table[state * width + edges[next]] = edges[next + 1] * width;
      }
    }
    for (int state : accepting) {
      table[state * width + alphabet.size] = 1;
    }
  }

  @Override
  public boolean matches(char[] text, int start, int end) {
    int[] direct = alphabet.direct;
    int state = alphabet.size + 1;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c >= direct.length) {
        return matchesRest(text, i, end, state);
      }
      state = table[state + direct[c]];
      if (state == DEAD) {
        return false;
      }
    }
    return isAccepting(state);
  }

  private boolean matchesRest(char[] text, int start, int end, int from) {
    int state = from;
    for (int i = start; i < end && state != DEAD; ) {
      int codePoint = Character.codePointAt(text, i, end);
      state = table[state + alphabet.classOf(codePoint)];
      i += Character.charCount(codePoint);
    }
    return isAccepting(state);
  }

  private boolean isAccepting(int state) {
    return table[state + alphabet.size] != 0;
  }

  /** Where a class leads, with states by their numbers. */
  int target(int state, int characterClass) {
    int width = alphabet.size + 1;
    return table[state * width + characterClass] / width;
  }

  /** Whether the text may end in the state with this number. */
  boolean mayEndIn(int state) {
    return isAccepting(state * (alphabet.size + 1));
  }

  @Override
  public Run start() {
    return new Walk();
  }

  private final class Walk extends Run {
    private int state = alphabet.size + 1;

    @Override
    int read(char[] text, int from, int to) {
      int now = state;
      for (int i = from; i < to; ) {
        int codePoint = Character.codePointAt(text, i, to);
        now = table[now + alphabet.classOf(codePoint)];
        if (now == DEAD) {
          return i;
        }
        i += Character.charCount(codePoint);
      }
      state = now;
      return to;
    }

    @Override
    boolean accepts() {
      return isAccepting(state);
    }
  }
}

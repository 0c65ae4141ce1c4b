package dev.xsdc.runtime.spi.regex;

/**
 * A DFA so small that all transitions on one character fit in a {@code long}, six bits for each
 * state. A state is the offset of its bits, so a step is one shift, and the processor need not wait
 * for one step to look up the next.
 */
final class SmallDfaPattern extends TextPattern {
  private static final int STATE_BITS = 6;

  /** Besides the dead state, which is number 0. */
  static final int MOST_STATES = Long.SIZE / STATE_BITS - 1;

  private static final int START = STATE_BITS;

  private final DfaPattern table;
  private final long[] transitions = new long[Alphabet.DIRECT];

  /** Has the bit at the offset of each accepting state. */
  private final long accepting;

  SmallDfaPattern(DfaPattern table, int states) {
    this.table = table;
    long[] byClass = new long[table.alphabet.size];
    long ends = 0;
    for (int state = 1; state <= states; state++) {
      for (int i = 0; i < byClass.length; i++) {
        byClass[i] |= ((long) table.target(state, i) * STATE_BITS) << (state * STATE_BITS);
      }
      ends |= table.mayEndIn(state) ? 1L << (state * STATE_BITS) : 0;
    }
    accepting = ends;
    for (int c = 0; c < transitions.length; c++) {
      transitions[c] = byClass[table.alphabet.direct[c]];
    }
  }

  @Override
  public boolean matches(char[] text, int start, int end) {
    long[] transitions = this.transitions;
    // A shift reads only the low six bits of its distance, so the others need no masking.
    long state = START;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c >= transitions.length) {
        return table.matches(text, start, end);
      }
      state = transitions[c] >>> state;
    }
    return (accepting >>> state & 1) != 0;
  }

  @Override
  public Run start() {
    return table.start();
  }
}

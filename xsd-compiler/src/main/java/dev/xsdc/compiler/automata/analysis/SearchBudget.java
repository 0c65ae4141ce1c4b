package dev.xsdc.compiler.automata.analysis;

/** Bounds the memory and the time that one analysis takes. */
final class SearchBudget {
  /** Steps are cheap and are not kept, so there may be many more of them than of states. */
  private static final int STEPS_PER_STATE = 20;

  private long states;
  private long steps;

  SearchBudget(int states) {
    this.states = states;
    this.steps = (long) states * STEPS_PER_STATE;
  }

  void keep(int count) throws TooLargeException {
    states -= count;
    step(count);
  }

  void step(int count) throws TooLargeException {
    steps -= count;
    if (steps < 0 || states < 0) {
      throw new TooLargeException();
    }
  }
}

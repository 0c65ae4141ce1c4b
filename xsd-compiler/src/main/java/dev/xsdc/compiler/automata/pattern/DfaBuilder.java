package dev.xsdc.compiler.automata.pattern;

import dev.xsdc.runtime.spi.regex.Program;
import dev.xsdc.runtime.spi.regex.Threads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The subset construction, given up as soon as the table or the effort grows too large. */
final class DfaBuilder {
  private static final int MAX_CELLS = 250_000;
  private static final int MAX_WORK = 20_000_000;

  /** How far counters may take the states, or the threads of one, beyond the program's size. */
  private static final int COUNTER_ALLOWANCE = 1_100;

  /** Threads in a canonical order, as the key of a state. */
  private record ThreadSet(List<int[]> threads) {
    ThreadSet {
      threads = threads.stream().sorted(Arrays::compare).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ThreadSet set
          && Arrays.deepEquals(threads.toArray(), set.threads.toArray());
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(threads.toArray());
    }
  }

  private final int[] code;
  private final int instructions;
  private final int classes;
  private final Threads from;
  private final Threads to;

  private final List<ThreadSet> states = new ArrayList<>();
  private final Map<ThreadSet, Integer> numbers = new HashMap<>();

  /** The state that threads spread to: many edges lead to the same ones. */
  private final Map<ThreadSet, Integer> spreadsTo = new HashMap<>();

  private final IntStream.Builder accepting = IntStream.builder();
  private long work;
  private int mostThreads;

  DfaBuilder(ProgramBuilder source, int[] sets, int classes) {
    this.code = source.code();
    this.instructions = source.instructions();
    this.classes = classes;
    Program program = new Program(source.start(), source.counters(), sets, code);
    this.from = new Threads(program);
    this.to = new Threads(program);
  }

  /** The automaton, or null if it is too large. */
  @Nullable PatternAutomaton build(String alphabet) {
    to.start();
    target();
    IntStream.Builder edges = IntStream.builder();
    for (int state = 0; state < states.size(); state++) {
      from.restore(states.get(state).threads());
      List<Integer> row = new ArrayList<>();
      for (int characterClass = 0; characterClass < classes; characterClass++) {
        to.read(from, characterClass);
        work += from.size();
        if (to.size() > 0) {
          row.add(characterClass);
          row.add(target());
        }
        if (isTooLarge()) {
          return null;
        }
      }
      edges.add(row.size() / 2);
      row.forEach(edges::add);
    }
    return new PatternAutomaton.Dfa(
        states.size(),
        alphabet,
        PatternAutomata.text(accepting.build().toArray()),
        PatternAutomata.text(edges.build().toArray()));
  }

  /** Whether some text was seen to leave a counter with several possible values. */
  boolean sawAmbiguousCounts() {
    return mostThreads > instructions;
  }

  private boolean isTooLarge() {
    return work > MAX_WORK
        || (long) states.size() * classes > MAX_CELLS
        || states.size() > 4 * instructions + COUNTER_ALLOWANCE
        || to.size() > instructions + COUNTER_ALLOWANCE;
  }

  /** The number of the state for the threads that have just read a character. */
  private int target() {
    return spreadsTo.computeIfAbsent(new ThreadSet(to.save()), unused -> spread());
  }

  private int spread() {
    to.spread();
    List<int[]> threads = to.save();
    // Saved threads stay in memory, and so count for more than a step.
    work += 20L * to.size();
    mostThreads = Math.max(mostThreads, threads.size());
    threads.removeIf(thread -> code[thread[0]] > Program.READ);
    return numbers.computeIfAbsent(new ThreadSet(threads), this::addState);
  }

  private int addState(ThreadSet threads) {
    states.add(threads);
    if (to.accepts()) {
      accepting.add(states.size());
    }
    return states.size();
  }
}

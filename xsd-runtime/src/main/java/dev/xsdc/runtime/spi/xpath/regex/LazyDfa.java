package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.regex.Program.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a memoryless program matches anywhere in a string, at one table look-up for each
 * ASCII character. States are made as input reaches them, up to a bound.
 *
 * <p>Threads read the transitions without a lock: a state is safely published through its final
 * fields, and a transition that a thread does not see yet is only worked out again.
 */
final class LazyDfa {
  /** The result of a search; undecided if it needed too many or too large states. */
  enum Verdict {
    MATCH,
    NO_MATCH,
    UNDECIDED
  }

  /** What the states of one pattern may take, in words of four bytes. */
  private static final int CAPACITY = 1 << 18;

  private static final int ASCII = 128;

  // Bounds on the prefixes that are listed. Past them, a shorter prefix stands for several.
  private static final int LONGEST_PREFIX = 4;
  private static final int MOST_BRANCHES = 16;
  private static final int MOST_PREFIXES = 64;

  private final Instruction[] code;
  private final State start;
  private final Map<BitSet, State> states = new HashMap<>();
  private int wordsUsed;

  LazyDfa(Program program) {
    code = program.code;
    BitSet first = new BitSet();
    first.set(0);
    start = state(closure(first, true, false), true);
  }

  Verdict search(String input, Context context) {
    State state = start;
    int i = 0;
    while (i < input.length() && !state.decided) {
      // A search spends most of a long text in one state, where no step waits for the one before.
      @Nullable State[] onAscii = state.onAscii;
      char unit = input.charAt(i);
      while (unit < onAscii.length && onAscii[unit] == state && i + 1 < input.length()) {
        unit = input.charAt(++i);
      }
      int c = input.codePointAt(i);
      i += Character.charCount(c);
      State next = c < ASCII ? state.onAscii[c] : null;
      state = next != null ? next : follow(state, c, context);
      if (state == null) {
        return Verdict.UNDECIDED;
      }
    }
    return state.accepts ? Verdict.MATCH : Verdict.NO_MATCH;
  }

  /**
   * ASCII texts, one of which starts each input that has a match, unless the input first differs
   * from one of them by a character beyond ASCII.
   */
  List<String> prefixes() {
    BitSet first = new BitSet();
    first.set(0);
    if (!closure(first, false, false).isEmpty()) {
      return List.of("");
    }
    List<String> prefixes = new ArrayList<>();
    addPrefixes(start, "", prefixes);
    return prefixes;
  }

  private void addPrefixes(State state, String prefix, List<String> prefixes) {
    BitSet taken = new BitSet();
    for (int reader : state.readers) {
      for (int c = 0; c < ASCII; c++) {
        if (code[reader].reads(c)) {
          taken.set(c);
        }
      }
    }
    if (state.accepts
        || taken.isEmpty()
        || taken.cardinality() > MOST_BRANCHES
        || prefix.length() == LONGEST_PREFIX
        || prefixes.size() > MOST_PREFIXES) {
      prefixes.add(prefix);
      return;
    }
    for (int c = taken.nextSetBit(0); c >= 0; c = taken.nextSetBit(c + 1)) {
      State next = successor(state, c);
      if (next == null) {
        prefixes.add(prefix + (char) c);
      } else {
        addPrefixes(next, prefix + (char) c, prefixes);
      }
    }
  }

  private @Nullable State follow(State from, int c, Context context) {
    context.spend(from.cost);
    if (c < ASCII) {
      from.onAscii[c] = successor(from, c);
      return from.onAscii[c];
    } else if (from.readers.length > Long.SIZE) {
      return null;
    }
    // Characters that the same readers take lead to the same state.
    long takers = 0;
    for (int i = 0; i < from.readers.length; i++) {
      takers |= code[from.readers[i]].reads(c) ? 1L << i : 0;
    }
    for (Edge edge = from.beyondAscii; edge != null; edge = edge.next) {
      if (edge.takers == takers) {
        return edge.target;
      }
      context.spend(1);
    }
    State target = successor(from, c);
    if (target != null) {
      from.beyondAscii = new Edge(takers, target, from.beyondAscii);
    }
    return target;
  }

  private synchronized @Nullable State successor(State from, int c) {
    BitSet after = new BitSet();
    // A match may begin at any position.
    after.set(0);
    for (int reader : from.readers) {
      if (code[reader].reads(c)) {
        after.set(reader + 1);
      }
    }
    BitSet waiting = closure(after, false, false);
    State known = states.get(waiting);
    if (known == null && wordsUsed < CAPACITY) {
      known = state(waiting, false);
      states.put(waiting, known);
      wordsUsed += ASCII + known.readers.length + waiting.size() / Integer.SIZE;
    }
    return known;
  }

  private State state(BitSet waiting, boolean atStart) {
    int[] readers = new int[waiting.cardinality()];
    int count = 0;
    long cost = 0;
    for (int at = waiting.nextSetBit(0); at >= 0; at = waiting.nextSetBit(at + 1)) {
      if (code[at].operation == Program.CHARACTER) {
        readers[count++] = at;
        cost += 1 + code[at].cost();
      }
    }
    int match = code.length - 1;
    return new State(
        Arrays.copyOf(readers, count),
        cost,
        waiting.get(match) || waiting.isEmpty(),
        closure(waiting, atStart, true).get(match));
  }

  /** The instructions, reached from these without reading, that wait for input or for its end. */
  private BitSet closure(BitSet from, boolean atStart, boolean atEnd) {
    BitSet waiting = new BitSet();
    BitSet seen = new BitSet();
    BitSet pending = (BitSet) from.clone();
    for (int at = pending.length() - 1; at >= 0; at = pending.length() - 1) {
      pending.clear(at);
      if (seen.get(at)) {
        continue;
      }
      seen.set(at);
      switch (code[at].operation) {
        case Program.PREFER_NEXT, Program.PREFER_TARGET -> {
          pending.set(at + 1);
          pending.set(code[at].target);
        }
        case Program.JUMP -> pending.set(code[at].target);
        case Program.LINE_START -> {
          if (atStart) {
            pending.set(at + 1);
          }
        }
        case Program.LINE_END -> {
          if (atEnd) {
            pending.set(at + 1);
          } else {
            waiting.set(at);
          }
        }
        case Program.CHARACTER, Program.MATCH -> waiting.set(at);
        default -> pending.set(at + 1);
      }
    }
    return waiting;
  }

  private static final class State {
    final int[] readers;

    /** The steps that it takes to offer a character to all readers. */
    final long cost;

    /** Whether no further input can change {@code accepts}. */
    final boolean decided;

    /** Whether there is a match if the input ends here. */
    final boolean accepts;

    final @Nullable State[] onAscii = new State[ASCII];
    @Nullable Edge beyondAscii;

    State(int[] readers, long cost, boolean decided, boolean accepts) {
      this.readers = readers;
      this.cost = cost;
      this.decided = decided;
      this.accepts = accepts;
    }
  }

  private record Edge(long takers, State target, @Nullable Edge next) {}
}

package dev.xsdc.compiler.automata.pattern;

import dev.xsdc.runtime.spi.regex.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates an expression into the instructions of a {@link Program}. It works from the end
 * backwards, so that branches share their common endings.
 */
final class ProgramBuilder {
  private record Read(int set, int next) {}

  private final List<Integer> code = new ArrayList<>();
  private final Map<CodePointSet, Integer> sets = new LinkedHashMap<>();
  private final Map<Read, Integer> reads = new HashMap<>();
  private final int start;
  private int instructions;
  private int counters;

  ProgramBuilder(Regex regex) {
    start = translate(regex, add(Program.ACCEPT), 0);
  }

  int start() {
    return start;
  }

  int counters() {
    return counters;
  }

  int instructions() {
    return instructions;
  }

  int[] code() {
    return code.stream().mapToInt(Integer::intValue).toArray();
  }

  List<CodePointSet> sets() {
    return List.copyOf(sets.keySet());
  }

  /** Returns the address of code that matches {@code regex} and goes on at {@code next}. */
  private int translate(Regex regex, int next, int freeCounter) {
    if (regex instanceof Regex.Chars chars) {
      int set = sets.computeIfAbsent(chars.set(), unused -> sets.size());
      return reads.computeIfAbsent(new Read(set, next), unused -> add(Program.READ, set, next));
    }
    if (regex instanceof Regex.Sequence sequence) {
      int entry = next;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        entry = translate(sequence.parts().get(i), entry, freeCounter);
      }
      return entry;
    }
    if (regex instanceof Regex.Choice choice) {
      int entry = translate(choice.branches().get(0), next, freeCounter);
      for (Regex branch : choice.branches().subList(1, choice.branches().size())) {
        entry = add(Program.FORK, entry, translate(branch, next, freeCounter));
      }
      return entry;
    }
    return repeat((Regex.Repeat) regex, next, freeCounter);
  }

  private int repeat(Regex.Repeat repeat, int next, int freeCounter) {
    if (repeat.max() == 1) {
      return add(Program.FORK, translate(repeat.body(), next, freeCounter), next);
    }
    boolean unbounded = repeat.max() == Regex.UNBOUNDED;
    if (unbounded && repeat.min() <= 1) {
      int fork = add(Program.FORK, next, next);
      int body = translate(repeat.body(), fork, freeCounter);
      code.set(fork + 1, body);
      return repeat.min() == 0 ? fork : body;
    }
    counters = Math.max(counters, freeCounter + 1);
    int spare = unbounded ? Program.UNBOUNDED : repeat.max() - repeat.min();
    int loop = add(Program.LOOP, freeCounter, spare, next, next);
    code.set(loop + 3, translate(repeat.body(), loop, freeCounter + 1));
    return add(Program.ENTER, freeCounter, repeat.min(), loop);
  }

  private int add(int... instruction) {
    int address = code.size();
    Arrays.stream(instruction).forEach(code::add);
    instructions++;
    return address;
  }
}

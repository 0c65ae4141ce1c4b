package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.regex.Program.Instruction;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the successive matches of a program in one string, with their groups.
 *
 * <p>Once a run has backtracked for a while it notes the forks that it has tried, which keeps a
 * memoryless program linear in the input. Every step counts against the context's budget.
 */
final class Backtracker {
  private static final int FAIL = -1;
  private static final int RETREATS_BEFORE_NOTES = 100;
  private static final long MAX_NOTES = 1L << 28;
  private static final int STEPS_PER_CHARGE = 1 << 10;

  private final Program program;
  private final String input;
  private final Context context;
  private final int[] registers;

  /** Pairs: an instruction and a position to resume at, or a register (inverted) and its value. */
  private int[] stack = new int[32];

  private int top;
  private int position;
  private int steps;
  private long retreats;
  private @Nullable BitSet tried;

  Backtracker(Program program, String input, Context context) {
    this.program = program;
    this.input = input;
    this.context = context;
    this.registers = new int[program.registerCount];
  }

  /** Finds the first match that starts at {@code from} or later. */
  boolean find(int from) {
    Arrays.fill(registers, -1);
    top = 0;
    if (tried != null) {
      // The last match passed through these; all that was tried further on has failed.
      tried.clear(from * program.code.length, (from + 1) * program.code.length);
    }
    int start = program.first.skip(input, from);
    boolean found = matchesAt(start);
    while (!found && start < input.length()) {
      start = program.first.skip(input, start + Character.charCount(input.codePointAt(start)));
      found = matchesAt(start);
    }
    charge();
    return found;
  }

  int start() {
    return registers[0];
  }

  int end() {
    return registers[1];
  }

  int groupCount() {
    return program.groupCount;
  }

  /** Appends what a group has matched, if anything. */
  void appendGroup(int group, StringBuilder out) {
    if (group <= program.groupCount && registers[2 * group + 1] >= 0) {
      out.append(input, registers[2 * group], registers[2 * group + 1]);
    }
    context.hold(out.length());
  }

  private boolean matchesAt(int start) {
    position = start;
    int at = 0;
    while (at != FAIL && program.code[at].operation != Program.MATCH) {
      if (++steps >= STEPS_PER_CHARGE) {
        charge();
      }
      at = execute(at);
      if (at == FAIL) {
        at = retreat();
      }
    }
    return at != FAIL;
  }

  /** Returns the instruction to go on with. */
  private int execute(int at) {
    Instruction step = program.code[at];
    int next = at + 1;
    return switch (step.operation) {
      case Program.CHARACTER -> read(step) ? next : FAIL;
      case Program.PREFER_NEXT -> fork(at, next, step.target);
      case Program.PREFER_TARGET -> fork(at, step.target, next);
      case Program.SAVE -> set(step.register, position, next);
      case Program.RESET -> set(step.register, 0, next);
      case Program.INCREMENT ->
          registers[step.register] < step.count
              ? set(step.register, registers[step.register] + 1, next)
              : FAIL;
      case Program.JUMP_IF_STILL -> registers[step.register] == position ? step.target : next;
      case Program.JUMP_IF_BELOW -> registers[step.register] < step.count ? step.target : next;
      case Program.BACK_REFERENCE -> readAgain(step.register) ? next : FAIL;
      case Program.LINE_START -> atLineStart() ? next : FAIL;
      case Program.LINE_END -> atLineEnd() ? next : FAIL;
      default -> step.target;
    };
  }

  private boolean read(Instruction step) {
    if (position == input.length()) {
      return false;
    }
    int c = input.codePointAt(position);
    position += Character.charCount(c);
    steps += step.cost();
    return step.reads(c);
  }

  private boolean readAgain(int register) {
    for (int i = registers[register]; i < registers[register + 1]; steps++) {
      if (position == input.length()) {
        return false;
      }
      int earlier = input.codePointAt(i);
      int c = input.codePointAt(position);
      if (c != earlier && !(program.ignoresCase && CaseVariants.areAlike(c, earlier))) {
        return false;
      }
      i += Character.charCount(earlier);
      position += Character.charCount(c);
    }
    return true;
  }

  private boolean atLineStart() {
    return position == 0
        || (program.multiline && position < input.length() && input.charAt(position - 1) == '\n');
  }

  private boolean atLineEnd() {
    return position == input.length()
        ? !(program.multiline && input.endsWith("\n"))
        : program.multiline && input.charAt(position) == '\n';
  }

  private int fork(int at, int first, int second) {
    if (tried != null) {
      int note = position * program.code.length + at;
      if (tried.get(note)) {
        return FAIL;
      }
      tried.set(note);
    }
    push(second, position);
    return first;
  }

  private int set(int register, int value, int next) {
    push(~register, registers[register]);
    registers[register] = value;
    return next;
  }

  private void push(int key, int value) {
    if (top == stack.length) {
      context.hold(2L * top * Integer.BYTES);
      stack = Arrays.copyOf(stack, top * 2);
    }
    stack[top++] = key;
    stack[top++] = value;
  }

  /** Undoes all since the last fork, and returns its other way. */
  private int retreat() {
    while (top > 0) {
      int value = stack[--top];
      int key = stack[--top];
      if (key < 0) {
        registers[~key] = value;
        continue;
      }
      if (++retreats == RETREATS_BEFORE_NOTES
          && program.memoryless
          && (input.length() + 1L) * program.code.length <= MAX_NOTES) {
        tried = new BitSet();
      }
      position = value;
      return key;
    }
    return FAIL;
  }

  private void charge() {
    context.spend(steps);
    steps = 0;
  }
}

package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.xpath.regex.Program.Instruction;
import java.util.ArrayList;
import java.util.List;

/** Turns a parsed pattern into the instructions of a {@link Program}. */
final class Assembler {
  /** How many instructions unrolling may add. Past that, counts are kept in registers. */
  private static final int UNROLLING_ALLOWANCE = 20_000;

  private final List<Instruction> code = new ArrayList<>();
  private final boolean unrolls;
  private int registerCount;
  private boolean memoryless = true;

  Assembler(RegexTerm whole, int groupCount, int patternLength) {
    unrolls = whole.unrolledSize() <= UNROLLING_ALLOWANCE + 8L * patternLength;
    registerCount = 2 * (groupCount + 1);
    assemble(whole);
    add(Program.MATCH);
  }

  Instruction[] code() {
    return code.toArray(new Instruction[0]);
  }

  int registerCount() {
    return registerCount;
  }

  boolean isMemoryless() {
    return memoryless;
  }

  private void assemble(RegexTerm term) {
    switch (term.kind) {
      case RegexTerm.CHARACTER -> add(Program.CHARACTER).characters = term.characters;
      case RegexTerm.LINE_START -> add(Program.LINE_START);
      case RegexTerm.LINE_END -> add(Program.LINE_END);
      case RegexTerm.CHOICE -> choice(term.parts);
      case RegexTerm.REPEAT -> {
        if (unrolls || (term.min <= 1 && (term.max == 1 || isStar(term)))) {
          unrolled(term);
        } else {
          counted(term);
        }
      }
      case RegexTerm.GROUP -> {
        add(Program.SAVE).register = 2 * term.group;
        assemble(term.parts.get(0));
        add(Program.SAVE).register = 2 * term.group + 1;
      }
      case RegexTerm.BACK_REFERENCE -> {
        add(Program.BACK_REFERENCE).register = 2 * term.group;
        memoryless = false;
      }
      default -> {
        for (RegexTerm part : term.parts) {
          assemble(part);
        }
      }
    }
  }

  private static boolean isStar(RegexTerm repeat) {
    return repeat.min == 0 && repeat.max == RegexTerm.UNBOUNDED;
  }

  private void choice(List<RegexTerm> branches) {
    List<Instruction> exits = new ArrayList<>();
    for (RegexTerm branch : branches.subList(0, branches.size() - 1)) {
      Instruction fork = add(Program.PREFER_NEXT);
      assemble(branch);
      exits.add(add(Program.JUMP));
      fork.target = code.size();
    }
    assemble(branches.get(branches.size() - 1));
    leadHere(exits);
  }

  private void unrolled(RegexTerm repeat) {
    RegexTerm body = repeat.parts.get(0);
    for (int i = 0; i < repeat.min; i++) {
      assemble(body);
    }
    List<Instruction> exits = new ArrayList<>();
    if (repeat.max == RegexTerm.UNBOUNDED) {
      int start = code.size();
      exits.add(fork(repeat));
      round(body, start, exits);
    } else {
      for (int i = repeat.min; i < repeat.max; i++) {
        exits.add(fork(repeat));
        assemble(body);
      }
    }
    leadHere(exits);
  }

  private void counted(RegexTerm repeat) {
    memoryless = false;
    int counter = registerCount++;
    add(Program.RESET).register = counter;
    int start = code.size();
    Instruction required = add(Program.JUMP_IF_BELOW);
    required.register = counter;
    required.count = repeat.min;
    List<Instruction> exits = new ArrayList<>();
    exits.add(fork(repeat));
    required.target = code.size();
    Instruction increment = add(Program.INCREMENT);
    increment.register = counter;
    increment.count = repeat.max;
    round(repeat.parts.get(0), start, exits);
    leadHere(exits);
  }

  /** The body of a loop, and the jump back to its start. */
  private void round(RegexTerm body, int start, List<Instruction> exits) {
    if (body.kind == RegexTerm.CHARACTER) {
      assemble(body);
    } else {
      int mark = registerCount++;
      add(Program.SAVE).register = mark;
      assemble(body);
      Instruction still = add(Program.JUMP_IF_STILL);
      still.register = mark;
      exits.add(still);
    }
    add(Program.JUMP).target = start;
  }

  private Instruction fork(RegexTerm repeat) {
    return add(repeat.reluctant ? Program.PREFER_TARGET : Program.PREFER_NEXT);
  }

  private void leadHere(List<Instruction> jumps) {
    for (Instruction jump : jumps) {
      jump.target = code.size();
    }
  }

  private Instruction add(int operation) {
    Instruction instruction = new Instruction(operation);
    code.add(instruction);
    return instruction;
  }
}

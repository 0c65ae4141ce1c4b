package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** A compiled pattern: instructions that start at 0 and, unless they jump, go on to the next. */
final class Program {
  /** Reads one character of {@code characters}. */
  static final int CHARACTER = 0;

  /** Tries the next instruction, then {@code target}. */
  static final int PREFER_NEXT = 1;

  /** Tries {@code target}, then the next instruction. */
  static final int PREFER_TARGET = 2;

  static final int JUMP = 3;

  /** Puts the position in {@code register}. */
  static final int SAVE = 4;

  /** Jumps if the position is still the one in {@code register}: an empty round ends a loop. */
  static final int JUMP_IF_STILL = 5;

  /** Sets {@code register} to zero. */
  static final int RESET = 6;

  /** Adds one to {@code register}; fails if that would pass {@code count}. */
  static final int INCREMENT = 7;

  /** Jumps if {@code register} is below {@code count}. */
  static final int JUMP_IF_BELOW = 8;

  /** Reads the text between the positions in {@code register} and the one after it. */
  static final int BACK_REFERENCE = 9;

  static final int LINE_START = 10;
  static final int LINE_END = 11;
  static final int MATCH = 12;

  private static final int CHECKS_PER_STEP = 8;

  /** One step of a program. */
  static final class Instruction {
    final int operation;
    int target;
    int register;
    int count;
    @Nullable CharClass characters;

    Instruction(int operation) {
      this.operation = operation;
    }

    /** The steps that {@link #reads} takes beyond the first. */
    int cost() {
      return characters == null ? 0 : characters.size() / CHECKS_PER_STEP;
    }

    boolean reads(int c) {
      return characters != null && characters.contains(c);
    }
  }

  final Instruction[] code;
  final FirstCharacters first;
  final int groupCount;

  /** The first registers hold the start and the end of each group. */
  final int registerCount;

  /** Whether instruction and position alone decide how a run goes on. */
  final boolean memoryless;

  final boolean multiline;
  final boolean ignoresCase;

  private Program(Assembler assembled, int groupCount, String flags) {
    this.code = assembled.code();
    this.first = new FirstCharacters(code);
    this.groupCount = groupCount;
    this.registerCount = assembled.registerCount();
    this.memoryless = assembled.isMemoryless();
    this.multiline = flags.indexOf('m') >= 0;
    this.ignoresCase = flags.indexOf('i') >= 0;
  }

  static Program compile(String pattern, String flags) {
    for (int i = 0; i < flags.length(); i++) {
      if ("smix".indexOf(flags.charAt(i)) < 0) {
        throw new XPathException(
            "FORX0001", "the flags " + Suggestions.quote(flags) + " may only hold s, m, i and x");
      }
    }
    RegexParser parser = new RegexParser(pattern, flags);
    RegexTerm whole = parser.parse();
    Assembler assembler = new Assembler(whole, parser.groupCount(), pattern.length());
    return new Program(assembler, parser.groupCount(), flags);
  }

  boolean suitsDfa() {
    return memoryless && !multiline;
  }
}

package dev.xsdc.compiler.automata.pattern;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the fastest form of automaton that an expression fits. */
public final class PatternAutomata {
  private PatternAutomata() {}

  /**
   * The automaton of an expression, or null if its instructions, its character sets or the states
   * that a match might have to follow at once are more than {@code maxSize}.
   */
  public static @Nullable PatternAutomaton build(Regex regex, int maxSize) {
    if (regex instanceof Regex.Chars chars) {
      return run(chars, 1, 1);
    }
    if (regex instanceof Regex.Repeat repeat && repeat.body() instanceof Regex.Chars chars) {
      return run(chars, repeat.min(), repeat.max());
    }
    ProgramBuilder program = new ProgramBuilder(regex);
    if (program.instructions() > maxSize || CharacterClasses.effort(program.sets()) > maxSize) {
      return null;
    }
    CharacterClasses classes = new CharacterClasses(program.sets());
    DfaBuilder builder = new DfaBuilder(program, classes.classesOf(program.sets()), classes.size());
    PatternAutomaton dfa = builder.build(text(classes.alphabet()));
    if (dfa != null) {
      return dfa;
    }
    return builder.sawAmbiguousCounts() && threadBound(regex, 1, 1) > maxSize
        ? null
        : nfa(program, classes);
  }

  private static PatternAutomaton run(Regex.Chars chars, int min, int max) {
    return new PatternAutomaton.Run(min, max, text(CharacterClasses.membership(chars.set())));
  }

  static PatternAutomaton nfa(ProgramBuilder program, CharacterClasses classes) {
    return new PatternAutomaton.Nfa(
        program.start(),
        program.counters(),
        text(classes.alphabet()),
        text(classes.classesOf(program.sets())),
        text(program.code()));
  }

  /**
   * How many threads can be inside an expression at once. Of those that differ only in the spare
   * rounds of one loop, a single one is kept.
   *
   * @param counts the combinations of values that the enclosing counters can have
   * @param saving the greatest factor by which dropping spare rounds of one loop divides them
   */
  private static double threadBound(Regex regex, double counts, double saving) {
    if (regex instanceof Regex.Repeat repeat) {
      double required = Math.max(repeat.min(), 1);
      double rounds = repeat.max() == Regex.UNBOUNDED ? required : repeat.max();
      return threadBound(repeat.body(), counts * rounds, Math.max(saving, rounds / required));
    }
    if (regex instanceof Regex.Chars) {
      return counts / saving;
    }
    double bound = 0;
    for (Regex part :
        regex instanceof Regex.Choice c ? c.branches() : ((Regex.Sequence) regex).parts()) {
      bound += threadBound(part, counts, saving);
    }
    return bound;
  }

  static String text(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}

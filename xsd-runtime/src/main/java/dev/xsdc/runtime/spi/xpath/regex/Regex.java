package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern with its flags. Thread-safe; it is compiled when it is first used. */
public final class Regex {
  /** Roughly what a character of a pattern can take when it is compiled. */
  private static final long COMPILED_BYTES = 512;

  private final String pattern;
  private final String flags;

  // Threads may race to fill these. Both are safely published through their final fields.
  private @Nullable Program program;
  private @Nullable LazyDfa dfa;

  private Regex(String pattern, String flags) {
    this.pattern = pattern;
    this.flags = flags;
  }

  /** Never throws: a wrong pattern is a dynamic error of the call that uses it. */
  public static Regex of(String pattern, String flags) {
    return new Regex(pattern, flags);
  }

  /** Throws the error that any use of this pattern would raise. */
  public void check() {
    Program unused = Program.compile(pattern, flags);
  }

  /**
   * For the compiler: short texts such that an input can match only if it starts with one, as
   * {@code Triggers} tests that. It throws if the pattern is wrong.
   */
  public List<String> prefixes() {
    Program compiled = Program.compile(pattern, flags);
    return compiled.suitsDfa() ? new LazyDfa(compiled).prefixes() : List.of("");
  }

  /** {@code fn:matches}. */
  public static boolean matches(String input, Regex regex, Context context) {
    LazyDfa dfa = regex.dfa;
    if (dfa == null && regex.program(context).suitsDfa()) {
      dfa = new LazyDfa(regex.program(context));
      regex.dfa = dfa;
    }
    LazyDfa.Verdict verdict = dfa == null ? LazyDfa.Verdict.UNDECIDED : dfa.search(input, context);
    if (verdict == LazyDfa.Verdict.UNDECIDED) {
      return new Backtracker(regex.program(context), input, context).find(0);
    }
    return verdict == LazyDfa.Verdict.MATCH;
  }

  /** {@code fn:replace}. */
  public static String replace(String input, Regex regex, String replacement, Context context) {
    regex.requireProgress(context);
    Replacement.check(replacement);
    if (!matches(input, regex, context)) {
      return input;
    }
    Backtracker matcher = new Backtracker(regex.program(context), input, context);
    StringBuilder result = new StringBuilder();
    int done = 0;
    while (matcher.find(done)) {
      result.append(input, done, matcher.start());
      Replacement.expand(replacement, matcher, result);
      context.spend(replacement.length());
      context.hold(result.length());
      done = matcher.end();
    }
    return result.append(input, done, input.length()).toString();
  }

  /** {@code fn:tokenize}. */
  public static List<AtomicValue> tokenize(String input, Regex regex, Context context) {
    regex.requireProgress(context);
    List<AtomicValue> tokens = new ArrayList<>();
    if (input.isEmpty()) {
      return tokens;
    }
    int done = 0;
    if (regex.isOnePlainCharacter()) {
      char separator = regex.pattern.charAt(0);
      for (int end = input.indexOf(separator); end >= 0; end = input.indexOf(separator, done)) {
        context.collect(tokens, Atoms.string(input.substring(done, end)));
        done = end + 1;
      }
    } else {
      Backtracker matcher = new Backtracker(regex.program(context), input, context);
      while (matcher.find(done)) {
        context.collect(tokens, Atoms.string(input.substring(done, matcher.start())));
        done = matcher.end();
      }
    }
    tokens.add(Atoms.string(input.substring(done)));
    return tokens;
  }

  /** For a pattern that is valid and cannot match the empty string. */
  private boolean isOnePlainCharacter() {
    return pattern.length() == 1 && pattern.charAt(0) != '.' && flags.isEmpty();
  }

  private void requireProgress(Context context) {
    if (matches("", this, context)) {
      throw new XPathException(
          "FORX0003", "the pattern " + Suggestions.quote(pattern) + " matches the empty string");
    }
  }

  private Program program(Context context) {
    Program compiled = program;
    if (compiled == null) {
      // The pattern may come from the document.
      context.hold(pattern.length() * COMPILED_BYTES);
      compiled = Program.compile(pattern, flags);
      context.spend(compiled.code.length);
      program = compiled;
    }
    return compiled;
  }
}

package dev.xsdc.compiler.regex;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;

/** A position in the value of a pattern facet, and the reports that point at it. */
final class PatternText {
  static final int END = -1;

  private static final String CODE = "src-pattern-value";
  private static final int EXCERPT_RADIUS = 30;

  /** Ends the parse after a fault has been reported. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private final Facet facet;
  private final int[] codePoints;
  private final CompilerOptions options;
  private final Diagnostics diagnostics;
  private final Set<String> remarks = new HashSet<>();
  private int position;
  private int depth;

  PatternText(Facet facet, CompilerOptions options, Diagnostics diagnostics) {
    this.facet = facet;
    this.codePoints = facet.value().codePoints().toArray();
    this.options = options;
    this.diagnostics = diagnostics;
  }

  boolean xsd11() {
    return options.xsd11();
  }

  /** Whether the next closing bracket has another after it, as at the end of a subtraction. */
  boolean nextBracketIsDoubled() {
    int ahead = 0;
    while (peek(ahead) != END && peek(ahead) != ']') {
      ahead++;
    }
    return peek(ahead + 1) == ']';
  }

  int position() {
    return position;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return position + ahead < codePoints.length ? codePoints[position + ahead] : END;
  }

  int next() {
    int next = peek();
    position++;
    return next;
  }

  /** Moves past the next character if it is this one. */
  boolean skip(int expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Moves past the characters that pass the test, and returns them. */
  String takeWhile(IntPredicate test) {
    int start = position;
    while (peek() != END && test.test(peek())) {
      position++;
    }
    return new String(codePoints, start, position - start);
  }

  /** Goes into a group or a character class. */
  void descend() {
    int limit = options.limit(SchemaLimit.REGEX_NESTING);
    if (++depth > limit) {
      diagnostics.error(
          facet.location(),
          SchemaLimit.CODE,
          SchemaLimit.REGEX_NESTING.refusal("the nesting of this pattern", limit));
      throw new Abandoned();
    }
  }

  void ascend() {
    depth--;
  }

  /** Reports an error, and returns the exception for the caller to throw. */
  Abandoned error(int at, String problem) {
    diagnostics.error(facet.location(), CODE, describe(at, problem));
    return new Abandoned();
  }

  void errorUnlessLenient(int at, String problem) {
    if (remarks.add(problem)) {
      diagnostics.errorUnlessLenient(facet.location(), CODE, describe(at, problem));
    }
  }

  void warning(int at, String problem) {
    if (remarks.add(problem)) {
      diagnostics.warning(facet.location(), CODE, describe(at, problem));
    }
  }

  private String describe(int at, String problem) {
    int start = Math.max(0, at - EXCERPT_RADIUS);
    int end = Math.min(codePoints.length, at + EXCERPT_RADIUS);
    String excerpt =
        (start > 0 ? "..." : "")
            + new String(codePoints, start, end - start)
            + (end < codePoints.length ? "..." : "");
    return "at character " + (at + 1) + " of the pattern \"" + excerpt + "\": " + problem;
  }
}

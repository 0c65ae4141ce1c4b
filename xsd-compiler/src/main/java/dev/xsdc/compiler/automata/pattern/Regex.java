package dev.xsdc.compiler.automata.pattern;

import dev.xsdc.runtime.spi.regex.Program;
import java.util.List;

/** A regular expression over code points. The factory methods simplify as they build. */
public sealed interface Regex {
  /** The upper bound of a repetition that has none, and the greatest lower bound. */
  int UNBOUNDED = Program.UNBOUNDED;

  /** Whether the empty string matches. */
  boolean nullable();

  /** One character of a set. */
  record Chars(CodePointSet set) implements Regex {
    @Override
    public boolean nullable() {
      return false;
    }
  }

  /** Each part in turn. */
  record Sequence(List<Regex> parts, boolean nullable) implements Regex {}

  /** Any one of two or more branches. */
  record Choice(List<Regex> branches, boolean nullable) implements Regex {}

  /** A repetition, whose minimum is 0 if its body is nullable. */
  record Repeat(Regex body, int min, int max) implements Regex {
    @Override
    public boolean nullable() {
      return min == 0;
    }
  }

  static Regex sequence(List<Regex> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Sequence(List.copyOf(parts), parts.stream().allMatch(Regex::nullable));
  }

  static Regex choice(List<Regex> branches) {
    if (branches.size() == 1) {
      return branches.get(0);
    }
    if (branches.stream().allMatch(Chars.class::isInstance)) {
      return new Chars(CodePointSet.union(branches.stream().map(b -> ((Chars) b).set()).toList()));
    }
    return new Choice(List.copyOf(branches), branches.stream().anyMatch(Regex::nullable));
  }

  static Regex repeat(Regex body, int min, int max) {
    if (max == 0) {
      return sequence(List.of());
    }
    if (min == 1 && max == 1) {
      return body;
    }
    if (body instanceof Repeat inner && leavesNoGaps(inner, min, max)) {
      return repeat(inner.body(), product(inner.min(), min), product(inner.max(), max));
    }
    return new Repeat(body, body.nullable() ? 0 : min, max);
  }

  /** Whether the totals of {@code min} to {@code max} rounds of {@code inner} form one range. */
  private static boolean leavesNoGaps(Repeat inner, int min, int max) {
    return min == max || (min + 1L) * inner.min() <= (long) min * inner.max() + 1;
  }

  private static int product(int one, int other) {
    return (int) Math.min((long) one * other, UNBOUNDED);
  }
}

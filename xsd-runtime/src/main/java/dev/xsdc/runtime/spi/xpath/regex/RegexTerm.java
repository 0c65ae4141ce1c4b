package dev.xsdc.runtime.spi.xpath.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a parsed pattern. */
final class RegexTerm {
  static final int CHARACTER = 0;
  static final int SEQUENCE = 1;
  static final int CHOICE = 2;
  static final int REPEAT = 3;
  static final int GROUP = 4;
  static final int BACK_REFERENCE = 5;
  static final int LINE_START = 6;
  static final int LINE_END = 7;

  /** No string is longer, so greater counts mean the same. */
  static final int UNBOUNDED = Integer.MAX_VALUE;

  final int kind;
  final List<RegexTerm> parts = new ArrayList<>();
  @Nullable CharClass characters;
  int group;
  int min;
  int max;
  boolean reluctant;

  RegexTerm(int kind) {
    this.kind = kind;
  }

  /** Roughly how many instructions it takes with all counts unrolled; capped to stay in range. */
  long unrolledSize() {
    long size = 2;
    for (RegexTerm part : parts) {
      size += part.unrolledSize();
    }
    long copies = kind != REPEAT ? 1 : max == UNBOUNDED ? min + 1L : max;
    return Math.min(Math.min(size, UNBOUNDED) * Math.max(copies, 1), UNBOUNDED);
  }
}

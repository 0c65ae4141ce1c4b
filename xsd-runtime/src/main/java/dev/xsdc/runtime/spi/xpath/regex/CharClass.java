package dev.xsdc.runtime.spi.xpath.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of characters. The parser fills it in; it does not change afterwards. */
final class CharClass {
  private final boolean ignoresCase;
  private final List<NamedCharacters> named = new ArrayList<>();
  private int[] ranges = new int[2];
  private int rangeBounds;
  private boolean negated;
  private @Nullable CharClass subtracted;

  CharClass(boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
  }

  void addRange(int first, int last) {
    if (rangeBounds == ranges.length) {
      ranges = Arrays.copyOf(ranges, rangeBounds * 2);
    }
    ranges[rangeBounds++] = first;
    ranges[rangeBounds++] = last;
  }

  void add(NamedCharacters characters) {
    named.add(characters);
  }

  void negate() {
    negated = true;
  }

  void subtract(CharClass other) {
    subtracted = other;
  }

  /** How many ranges and escapes it is made of. */
  int size() {
    return rangeBounds / 2 + named.size() + (subtracted == null ? 0 : subtracted.size());
  }

  boolean contains(int c) {
    return lists(c) != negated && (subtracted == null || !subtracted.contains(c));
  }

  private boolean lists(int c) {
    if (inRanges(c)) {
      return true;
    }
    for (int i = 0; i < named.size(); i++) {
      if (named.get(i).contains(c)) {
        return true;
      }
    }
    // The "i" flag widens characters and ranges only: \p{Lu} stays upper case (7.6.1.1).
    if (ignoresCase) {
      for (int variant : CaseVariants.of(c)) {
        if (inRanges(variant)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean inRanges(int c) {
    for (int i = 0; i < rangeBounds; i += 2) {
      if (c >= ranges[i] && c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}

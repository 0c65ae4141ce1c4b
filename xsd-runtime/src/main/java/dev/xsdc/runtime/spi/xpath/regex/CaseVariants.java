package dev.xsdc.runtime.spi.xpath.regex;

import java.util.Arrays;
import java.util.Locale;

/** Characters that have the same lower case or the same upper case (7.6.1.1, flag "i"). */
final class CaseVariants {
  /** Characters such as the Kelvin sign, to which no case mapping of their variants leads. */
  private static final int[] UNREACHABLE = unreachable();

  private CaseVariants() {}

  static boolean areAlike(int a, int b) {
    return mapAlike(a, b, true) || mapAlike(a, b, false);
  }

  /** The variants of {@code c}, perhaps with repeats. */
  static int[] of(int c) {
    int lower = Character.toLowerCase(c);
    int upper = Character.toUpperCase(c);
    int[] candidates = new int[UNREACHABLE.length + 4];
    int count = 0;
    for (int near : new int[] {lower, upper, Character.toUpperCase(lower), fold(c)}) {
      if (areAlike(c, near)) {
        candidates[count++] = near;
      }
    }
    int folded = fold(c);
    for (int far : UNREACHABLE) {
      if (fold(far) == folded && areAlike(c, far)) {
        candidates[count++] = far;
      }
    }
    return Arrays.copyOf(candidates, count);
  }

  /** The rule speaks of the full mappings, which differ from Character's for a dotted I. */
  private static boolean mapAlike(int a, int b, boolean toLower) {
    String first = Character.toString(a);
    String second = Character.toString(b);
    return toLower
        ? first.toLowerCase(Locale.ROOT).equals(second.toLowerCase(Locale.ROOT))
        : first.toUpperCase(Locale.ROOT).equals(second.toUpperCase(Locale.ROOT));
  }

  private static int fold(int c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }

  private static int[] unreachable() {
    StringBuilder found = new StringBuilder();
    for (char c = 0x80; c < Character.MIN_SURROGATE; c++) {
      int folded = fold(c);
      if (c != folded && c != Character.toUpperCase(folded)) {
        found.append(c);
      }
    }
    int[] characters = new int[found.length()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = found.charAt(i);
    }
    return characters;
  }
}

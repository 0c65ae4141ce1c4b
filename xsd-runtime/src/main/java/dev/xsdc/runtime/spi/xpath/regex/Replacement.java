package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;

/** The replacement string of {@code fn:replace} (7.6.3). */
final class Replacement {
  private Replacement() {}

  static void check(String replacement) {
    for (int i = 0; i < replacement.length(); i++) {
      char c = replacement.charAt(i);
      if (c == '\\' || c == '$') {
        char next = ++i < replacement.length() ? replacement.charAt(i) : ' ';
        if (c == '$' ? !isDigit(next) : (next != '\\' && next != '$')) {
          throw new XPathException(
              "FORX0004",
              "the replacement " + Suggestions.quote(replacement) + " has a stray " + c);
        }
      }
    }
  }

  /** Appends a checked replacement, with the groups of the current match filled in. */
  static void expand(String replacement, Backtracker match, StringBuilder out) {
    int highest = Math.max(9, match.groupCount());
    int i = 0;
    while (i < replacement.length()) {
      char c = replacement.charAt(i++);
      if (c != '$') {
        out.append(c == '\\' ? replacement.charAt(i++) : c);
        continue;
      }
      int group = 0;
      while (i < replacement.length()
          && isDigit(replacement.charAt(i))
          && group * 10 + (replacement.charAt(i) - '0') <= highest) {
        group = group * 10 + (replacement.charAt(i++) - '0');
      }
      match.appendGroup(group, out);
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}

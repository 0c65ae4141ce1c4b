package dev.xsdc.compiler.regex;

import dev.xsdc.compiler.automata.pattern.CodePointSet;
import dev.xsdc.compiler.automata.pattern.Regex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses branches, pieces and atoms. */
final class RegexParser {
  /** The order of numerals that have no leading zeros. */
  private static final Comparator<String> NUMERIC =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final PatternText text;
  private final CharClassParser classes;

  private RegexParser(PatternText text) {
    this.text = text;
    this.classes = new CharClassParser(text);
  }

  /** The expression of a pattern facet, or null after reporting why it has none. */
  static @Nullable Regex parse(PatternText text) {
    try {
      Regex regex = new RegexParser(text).branches();
      if (text.peek() != PatternText.END) {
        throw text.error(text.position(), "this ) closes no group; write \\) for the character");
      }
      return regex;
    } catch (PatternText.Abandoned reported) {
      return null;
    }
  }

  private Regex branches() {
    List<Regex> branches = new ArrayList<>();
    do {
      List<Regex> pieces = new ArrayList<>();
      while (text.peek() != PatternText.END && text.peek() != '|' && text.peek() != ')') {
        pieces.add(piece());
      }
      branches.add(Regex.sequence(pieces));
    } while (text.skip('|'));
    return Regex.choice(branches);
  }

  private Regex piece() {
    Regex atom = atom();
    Regex piece;
    if (text.skip('?')) {
      piece = Regex.repeat(atom, 0, 1);
    } else if (text.skip('*')) {
      piece = Regex.repeat(atom, 0, Regex.UNBOUNDED);
    } else if (text.skip('+')) {
      piece = Regex.repeat(atom, 1, Regex.UNBOUNDED);
    } else if (text.peek() == '{') {
      piece = counted(atom);
    } else {
      return atom;
    }
    if ("?*+{".indexOf(text.peek()) >= 0) {
      throw text.error(
          text.position(),
          "a quantifier cannot follow another; XML Schema has no lazy or possessive ones");
    }
    return piece;
  }

  private Regex counted(Regex atom) {
    int start = text.position();
    text.next();
    String min = digits();
    String max = text.skip(',') ? digits() : min;
    if (min.isEmpty() || !text.skip('}')) {
      throw text.error(
          start, "a quantifier has the form {n}, {n,} or {n,m}; write \\{ for the character");
    }
    if (max.isEmpty()) {
      return Regex.repeat(atom, count(min), Regex.UNBOUNDED);
    }
    if (NUMERIC.compare(min, max) > 0) {
      throw text.error(start, "the quantifier's minimum is greater than its maximum");
    }
    return Regex.repeat(atom, count(min), count(max));
  }

  private String digits() {
    String zeros = text.takeWhile(c -> c == '0');
    String rest = text.takeWhile(c -> c >= '0' && c <= '9');
    return rest.isEmpty() && !zeros.isEmpty() ? "0" : rest;
  }

  /** No text is long enough to tell greater counts apart. */
  private static int count(String digits) {
    return NUMERIC.compare(digits, Integer.toString(Regex.UNBOUNDED)) > 0
        ? Regex.UNBOUNDED
        : Integer.parseInt(digits);
  }

  private Regex atom() {
    int start = text.position();
    int c = text.peek();
    return switch (c) {
      case '(' -> group();
      case '[' -> new Regex.Chars(classes.expression());
      case '\\' -> new Regex.Chars(classes.escape());
      case '?', '*', '+', '{' ->
          throw text.error(start, "there is nothing to repeat" + escapeHint(c));
      case '}', ']' -> throw text.error(start, "there is nothing to close" + escapeHint(c));
      default -> new Regex.Chars(text.next() == '.' ? MultiCharEscapes.DOT : CodePointSet.of(c));
    };
  }

  private static String escapeHint(int metacharacter) {
    return "; write \\" + (char) metacharacter + " for the character";
  }

  private Regex group() {
    int start = text.position();
    text.next();
    if (text.peek() == '?' && text.peek(1) == '#') {
      text.errorUnlessLenient(start, "XML Schema has no comments in patterns");
      text.takeWhile(c -> c != ')');
    } else if (text.peek() == '?') {
      throw text.error(
          start, "XML Schema has no (?...) groups; a plain (...) group captures nothing");
    }
    text.descend();
    Regex content = branches();
    text.ascend();
    if (!text.skip(')')) {
      throw text.error(start, "this ( is never closed");
    }
    return content;
  }
}

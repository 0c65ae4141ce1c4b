package dev.xsdc.compiler.regex;

import dev.xsdc.compiler.automata.pattern.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/** Parses character class expressions and escapes. */
final class CharClassParser {
  private static final String ESCAPABLE = "\\|.?*+(){}-[]^";
  private static final String CLASS_ESCAPES = "sSiIcCdDwWpP";

  /** Escapes of other dialects that the JDK refuses. It takes any other for its character. */
  private static final String MEANINGFUL_ELSEWHERE = "AZzbBefuvxgX123456789";

  private final PatternText text;

  CharClassParser(PatternText text) {
    this.text = text;
  }

  /** Parses from an opening bracket to its closing one. */
  CodePointSet expression() {
    int start = text.position();
    text.next();
    text.descend();
    boolean negated = text.skip('^');
    List<CodePointSet> parts = new ArrayList<>();
    if (text.peek() == '-' && text.peek(1) == '[' && !text.nextBracketIsDoubled()) {
      text.errorUnlessLenient(
          start, "there is nothing to subtract from, and a [ must be written \\[");
      parts.add(CodePointSet.of(text.next()));
      text.next();
    }
    while (!endsGroup(0)) {
      parts.add(part(parts.isEmpty()));
    }
    if (parts.isEmpty() && text.peek() != PatternText.END) {
      throw text.error(start, "a character class cannot be empty");
    }
    CodePointSet set = negated ? CodePointSet.union(parts).complement() : CodePointSet.union(parts);
    if (text.skip('-')) {
      set = set.minus(expression());
    }
    if (text.peek() == PatternText.END) {
      throw text.error(start, "this [ is never closed");
    }
    if (!text.skip(']')) {
      throw text.error(text.position(), "a subtraction must come last in its character class");
    }
    text.ascend();
    return set;
  }

  private boolean endsGroup(int ahead) {
    int c = text.peek(ahead);
    return c == PatternText.END || c == ']' || (c == '-' && text.peek(ahead + 1) == '[');
  }

  private CodePointSet part(boolean isFirst) {
    if (atClassEscape()) {
      return escape();
    }
    int start = text.position();
    boolean isHyphen = text.peek() == '-';
    int first = singleChar();
    if (text.peek() != '-' || endsGroup(0) || endsGroup(1)) {
      if (isHyphen && !isFirst && !endsGroup(0) && !text.xsd11()) {
        text.errorUnlessLenient(
            start,
            "in XSD 1.0 a hyphen stands for itself only at either end of a character class;"
                + " write \\- here, or use XSD 1.1");
      }
      return CodePointSet.of(first);
    }
    text.next();
    if (isHyphen || text.peek() == '-') {
      throw text.error(start, "a hyphen that starts or ends a range must be written \\-");
    }
    if (atClassEscape()) {
      throw text.error(start, "a range must end in a single character; write \\- for a hyphen");
    }
    int last = singleChar();
    if (last < first) {
      throw text.error(start, "the range ends before it starts");
    }
    return CodePointSet.range(first, last);
  }

  private boolean atClassEscape() {
    return text.peek() == '\\' && CLASS_ESCAPES.indexOf(text.peek(1)) >= 0;
  }

  /** Parses an escape of any kind, from its backslash. */
  CodePointSet escape() {
    if (!atClassEscape()) {
      return CodePointSet.of(singleChar());
    }
    int start = text.position();
    text.next();
    int letter = text.next();
    CodePointSet set = MultiCharEscapes.of(letter);
    return set != null ? set : property(start, letter == 'P');
  }

  private int singleChar() {
    int start = text.position();
    int c = text.next();
    if (c == '[') {
      throw text.error(start, "inside a character class, [ must be written \\[");
    }
    return c == '\\' ? escaped(start, text.next()) : c;
  }

  private int escaped(int start, int c) {
    if (c == PatternText.END) {
      throw text.error(start, "nothing follows the backslash; write \\\\ for the character");
    }
    int control = "nrt".indexOf(c);
    if (control >= 0) {
      return "\n\r\t".charAt(control);
    }
    if (ESCAPABLE.indexOf(c) < 0) {
      String problem = "\\" + Character.toString(c) + " is not an escape in XML Schema";
      if (MEANINGFUL_ELSEWHERE.indexOf(c) >= 0) {
        throw text.error(start, problem + advice(c));
      }
      text.errorUnlessLenient(
          start,
          problem
              + "; write "
              + (c == ' ' ? "the space" : Character.toString(c))
              + " without the backslash");
    }
    return c;
  }

  /** What to do about an escape from another dialect. */
  private static String advice(int c) {
    return switch (c) {
      case 'u', 'x' -> "; write a character reference, such as &#xE9;";
      case 'A', 'Z', 'z' -> "; a pattern always matches the whole value, and needs no anchors";
      default -> c >= '1' && c <= '9' ? ", which has no back-references" : "";
    };
  }

  private CodePointSet property(int start, boolean complemented) {
    String name = text.skip('{') ? text.takeWhile(CharClassParser::isNamePart) : "";
    if (name.isEmpty() || !text.skip('}')) {
      throw text.error(
          start, "expected a category such as \\p{Lu} or a block such as \\p{IsGreek}");
    }
    boolean isBlock = name.startsWith("Is") && name.length() > 2;
    CodePointSet set =
        isBlock ? UnicodeData.block(name.substring(2), text.xsd11()) : UnicodeData.category(name);
    if (set != null) {
      return complemented ? set.complement() : set;
    }
    String problem = name + " is not a Unicode " + (isBlock ? "block" : "general category");
    if (!isBlock || !text.xsd11()) {
      throw text.error(start, problem);
    }
    // XSD 1.1 Part 2, G.4.2.4: an unknown block, and its complement too, is all characters.
    text.warning(start, problem + ", so it matches any character");
    return CodePointSet.ALL;
  }

  private static boolean isNamePart(int c) {
    return c == '-' || (c <= 'z' && Character.isLetterOrDigit(c));
  }
}

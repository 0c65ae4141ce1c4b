package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;

/** Reads the characters of a pattern: literals, escapes and character classes. */
final class CharClassParser {
  static final int END = -1;

  /** Bounds the recursion of parsing and compiling; a pattern can come from a document. */
  private static final int MAX_NESTING = 200;

  private final String pattern;
  private final boolean dotMatchesAll;
  private final boolean ignoresCase;
  private final boolean ignoresSpace;
  private int position;
  private int nesting;
  private boolean inClass;

  CharClassParser(String pattern, String flags) {
    this.pattern = pattern;
    dotMatchesAll = flags.indexOf('s') >= 0;
    ignoresCase = flags.indexOf('i') >= 0;
    ignoresSpace = flags.indexOf('x') >= 0;
  }

  /** The atom that starts here, with no backslash. */
  CharClass plainAtom() {
    int c = next();
    if (c == '[') {
      inClass = true;
      CharClass result = bracketed();
      inClass = false;
      return result;
    }
    CharClass result = new CharClass(ignoresCase);
    if (c == '.') {
      result.negate();
      if (!dotMatchesAll) {
        result.addRange('\n', '\n');
        result.addRange('\r', '\r');
      }
    } else if ("?*+{}]".indexOf(c) >= 0) {
      throw error((char) c + " must be escaped here");
    } else {
      result.addRange(c, c);
    }
    return result;
  }

  /** The atom that follows a backslash. */
  CharClass escapedAtom() {
    CharClass result = new CharClass(ignoresCase);
    int c = escape(result);
    if (c != END) {
      result.addRange(c, c);
    }
    return result;
  }

  /** The class after its opening bracket. */
  private CharClass bracketed() {
    enter();
    CharClass result = new CharClass(ignoresCase);
    if (accept('^')) {
      result.negate();
    }
    do {
      part(result);
    } while (peek() != ']' && !pattern.startsWith("-[", position));
    if (accept('-')) {
      next();
      result.subtract(bracketed());
    }
    leave(']');
    return result;
  }

  /** One character, range or escape, by XSD 1.1's rules for hyphens (Part 2, G.4.1). */
  private void part(CharClass result) {
    boolean hyphen = peek() == '-';
    int first = classCharacter(result);
    if (first == END) {
      return;
    }
    int last = first;
    if (peek() == '-'
        && !pattern.startsWith("-]", position)
        && !pattern.startsWith("-[", position)
        && !pattern.startsWith("--[", position)) {
      next();
      if (hyphen || peek() == '-') {
        throw error("a - that bounds a range must be escaped");
      }
      last = classCharacter(result);
      if (last < first) {
        throw error("a range must end with a character that is not before its first");
      }
    }
    result.addRange(first, last);
  }

  private int classCharacter(CharClass result) {
    int c = next();
    if (c == '[' || c == ']') {
      throw error((char) c + " must be escaped here");
    }
    return c == '\\' ? escape(result) : c;
  }

  /** Returns the escaped character, or adds a set of them to {@code result} and returns END. */
  private int escape(CharClass result) {
    int c = next();
    int control = "nrt".indexOf(c);
    if (control >= 0) {
      return "\n\r\t".charAt(control);
    } else if ("\\|.?*+(){}-[]^$".indexOf(c) >= 0) {
      return c;
    }
    String name = c == 'p' || c == 'P' ? propertyName() : "";
    NamedCharacters named = NamedCharacters.of(c, name);
    if (named == null) {
      String braces = name.isEmpty() ? "" : "{" + name + "}";
      throw error("\\" + Character.toString(c) + braces + " is not an escape");
    }
    result.add(named);
    return END;
  }

  private String propertyName() {
    expect('{');
    StringBuilder name = new StringBuilder();
    while (!accept('}')) {
      name.appendCodePoint(next());
    }
    return name.toString();
  }

  int peek() {
    while (position < pattern.length()) {
      int c = pattern.codePointAt(position);
      if (!ignoresSpace || inClass || " \t\n\r".indexOf(c) < 0) {
        return c;
      }
      position++;
    }
    return END;
  }

  int next() {
    int c = peek();
    if (c == END) {
      throw error("it ends too soon");
    }
    position += Character.charCount(c);
    return c;
  }

  boolean accept(char c) {
    boolean present = peek() == c;
    if (present) {
      position++;
    }
    return present;
  }

  void expect(char c) {
    if (!accept(c)) {
      throw error("a " + c + " is missing");
    }
  }

  void enter() {
    if (++nesting > MAX_NESTING) {
      throw error("it nests more than " + MAX_NESTING + " deep");
    }
  }

  void leave(char closing) {
    expect(closing);
    nesting--;
  }

  XPathException error(String reason) {
    return new XPathException(
        "FORX0002", Suggestions.quote(pattern) + " is not a regular expression: " + reason);
  }
}

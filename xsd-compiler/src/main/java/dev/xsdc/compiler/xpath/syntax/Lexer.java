package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.runtime.spi.value.XmlNames;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** Splits an expression into tokens (XPath 2.0, A.2). */
final class Lexer {
  /** Longer symbols come before their prefixes. */
  private static final List<String> SYMBOLS =
      List.of(
          "!=", "<=", ">=", "<<", ">>", "::", "..", "//", "(", ")", "[", "]", ",", "$", "@", ".",
          "/", "*", "+", "-", "=", "<", ">", "|", "?");

  private final String text;
  private int position;

  private Lexer(String text) {
    this.text = text;
  }

  /** All tokens; the last is the end. */
  static List<Token> tokenize(String text) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    for (lexer.skipSpace(); lexer.position < text.length(); lexer.skipSpace()) {
      tokens.add(lexer.token());
    }
    tokens.add(lexer.since(text.length(), Token.Kind.END));
    return tokens;
  }

  private int at(int index) {
    return index < text.length() ? text.codePointAt(index) : 0;
  }

  private void skipSpace() {
    while (true) {
      if (" \t\r\n".indexOf(at(position)) >= 0) {
        position++;
      } else if (text.startsWith("(:", position)) {
        skipComment();
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    int start = position;
    int depth = 0;
    do {
      if (position >= text.length()) {
        throw new StaticError(StaticError.SYNTAX, start, "this comment is not closed with :)");
      }
      int change = text.startsWith("(:", position) ? 1 : text.startsWith(":)", position) ? -1 : 0;
      depth += change;
      position += change == 0 ? 1 : 2;
    } while (depth > 0);
  }

  private Token token() {
    int start = position;
    int c = at(start);
    if (c == '"' || c == '\'') {
      return string((char) c);
    }
    if (isDigit(c) || (c == '.' && isDigit(at(start + 1)))) {
      return number();
    }
    if (startsName(c)) {
      return name();
    }
    if (text.startsWith("*:", start) && startsName(at(start + 2))) {
      position += 2;
      skipName();
      return since(start, Token.Kind.WILDCARD);
    }
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, start)) {
        position += symbol.length();
        return since(start, Token.Kind.SYMBOL);
      }
    }
    throw new StaticError(
        StaticError.SYNTAX,
        start,
        Suggestions.quote(Character.toString(c)) + " has no meaning here in XPath 2.0");
  }

  private Token since(int start, Token.Kind kind) {
    return new Token(kind, text.substring(start, position), start, position);
  }

  private Token string(char quote) {
    int start = position;
    StringBuilder value = new StringBuilder();
    while (true) {
      int close = text.indexOf(quote, position + 1);
      if (close < 0) {
        throw new StaticError(StaticError.SYNTAX, start, "this string is not closed with " + quote);
      }
      value.append(text, position + 1, close);
      position = close + 1;
      if (at(position) != quote) {
        return new Token(Token.Kind.STRING, value.toString(), start, position);
      }
      value.append(quote);
    }
  }

  private Token number() {
    int start = position;
    Token.Kind kind = Token.Kind.INTEGER;
    skipDigits();
    if (at(position) == '.') {
      kind = Token.Kind.DECIMAL;
      position++;
      skipDigits();
    }
    if (at(position) == 'e' || at(position) == 'E') {
      int digits = position + (at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1);
      if (isDigit(at(digits))) {
        kind = Token.Kind.DOUBLE;
        position = digits;
        skipDigits();
      }
    }
    if (startsName(at(position))) {
      throw new StaticError(
          StaticError.SYNTAX, position, "a number and a name must have a space between them");
    }
    return since(start, kind);
  }

  private void skipDigits() {
    while (isDigit(at(position))) {
      position++;
    }
  }

  private Token name() {
    int start = position;
    skipName();
    if (text.startsWith(":*", position)) {
      position += 2;
      return since(start, Token.Kind.WILDCARD);
    }
    if (at(position) == ':' && startsName(at(position + 1))) {
      position++;
      skipName();
    }
    return since(start, Token.Kind.NAME);
  }

  private void skipName() {
    while (XmlNames.isPart(at(position), true)) {
      position += Character.charCount(at(position));
    }
  }

  private static boolean startsName(int c) {
    return XmlNames.isStart(c, true);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}

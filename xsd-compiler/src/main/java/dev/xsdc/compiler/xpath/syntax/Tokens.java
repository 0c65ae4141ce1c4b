package dev.xsdc.compiler.xpath.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A cursor over the tokens of an expression. */
final class Tokens {
  private final List<Token> tokens;
  private int index;

  Tokens(String text) {
    tokens = Lexer.tokenize(text);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    index++;
    return token;
  }

  /** Where the last token taken ends. */
  int end() {
    return peek(-1).end();
  }

  /** Whether these symbols or keywords come next. */
  boolean at(String... spellings) {
    for (int i = 0; i < spellings.length; i++) {
      if (!peek(i).is(spellings[i])) {
        return false;
      }
    }
    return true;
  }

  /** Takes these symbols or keywords if they come next. */
  boolean accept(String... spellings) {
    boolean found = at(spellings);
    index += found ? spellings.length : 0;
    return found;
  }

  void expect(String spelling) {
    if (!accept(spelling)) {
      throw expected('"' + spelling + '"');
    }
  }

  Token name(String description) {
    if (peek().kind() != Token.Kind.NAME) {
      throw expected(description);
    }
    return take();
  }

  StaticError expected(String description) {
    return new StaticError(
        StaticError.SYNTAX,
        peek().start(),
        "expected " + description + ", but found " + peek().describe() + hint());
  }

  private String hint() {
    String lowerCase = peek().text().toLowerCase(Locale.ROOT);
    if (!peek().text().equals(lowerCase) && Set.of("and", "or", "div", "mod").contains(lowerCase)) {
      return ". Did you mean \"" + lowerCase + "\"?";
    }
    return index > 0 && peek().is("=") && peek(-1).is("=") ? ". Write = or eq for equality" : "";
  }
}

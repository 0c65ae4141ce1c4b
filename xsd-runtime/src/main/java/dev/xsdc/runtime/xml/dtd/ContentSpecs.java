package dev.xsdc.runtime.xml.dtd;

import dev.xsdc.runtime.xml.Lexer;
import java.io.IOException;
import org.xml.sax.SAXException;

/** Checks the syntax of the content in an element type declaration (XML 1.0, 3.2). */
final class ContentSpecs {
  private static final char NO_SEPARATOR = ' ';

  private ContentSpecs() {}

  static void read(DtdLexer tokens) throws IOException, SAXException {
    Lexer text = tokens.text;
    if (text.take("EMPTY") || text.take("ANY")) {
      return;
    } else if (!text.take("(")) {
      throw tokens.expected("EMPTY, ANY or \"(\"");
    }
    tokens.skipSpace();
    if (text.take("#PCDATA")) {
      readMixed(tokens);
    } else {
      readChildren(tokens);
    }
  }

  private static void readMixed(DtdLexer tokens) throws IOException, SAXException {
    Lexer text = tokens.text;
    boolean hasNames = false;
    for (tokens.skipSpace(); text.take("|"); tokens.skipSpace()) {
      tokens.skipSpace();
      tokens.name("an element");
      hasNames = true;
    }
    if (!text.take(")*") && (hasNames || !text.take(")"))) {
      throw tokens.expected("\"|\" or \")*\"");
    }
  }

  /** Without recursion, since groups may nest as deeply as the DTD is long. */
  private static void readChildren(DtdLexer tokens) throws IOException, SAXException {
    Lexer text = tokens.text;
    // The separator of each open group.
    StringBuilder open = new StringBuilder().append(NO_SEPARATOR);
    while (true) {
      for (tokens.skipSpace(); text.take("("); tokens.skipSpace()) {
        open.append(NO_SEPARATOR);
      }
      tokens.name("an element");
      skipOccurrence(text);
      for (tokens.skipSpace(); text.take(")"); tokens.skipSpace()) {
        skipOccurrence(text);
        open.setLength(open.length() - 1);
        if (open.length() == 0) {
          return;
        }
      }
      char known = open.charAt(open.length() - 1);
      int separator = text.peek();
      if (known == NO_SEPARATOR ? separator != ',' && separator != '|' : separator != known) {
        throw tokens.expected(
            (known == NO_SEPARATOR ? "\",\", \"|\"" : "\"" + known + "\"") + " or \")\"");
      }
      open.setCharAt(open.length() - 1, (char) separator);
      text.in.position++;
    }
  }

  private static void skipOccurrence(Lexer text) throws IOException {
    int c = text.peek();
    text.in.position += c == '?' || c == '*' || c == '+' ? 1 : 0;
  }
}

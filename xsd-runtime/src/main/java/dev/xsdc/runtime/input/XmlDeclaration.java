package dev.xsdc.runtime.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the XML declaration (XML 1.0, section 2.8), so that no parser has to. */
final class XmlDeclaration {
  private static final String OPENING = "<?xml";
  private static final int LONGEST_VALUE = 100;

  private final DocumentBytes bytes;
  private final Position position = new Position();
  private String version = "1.0";
  private @Nullable String encoding;

  /** Consumes the declaration, if the document has one. */
  XmlDeclaration(DocumentBytes bytes) throws IOException, MalformedXmlException {
    this.bytes = bytes;
    if (isAt(OPENING) && (isSpace(bytes.peek(OPENING.length())) || isAt("<?xml?"))) {
      take(OPENING);
      readContent();
    }
  }

  /** Whether it says 1.1. Any other 1.x is read as 1.0, as the fifth edition has it. */
  boolean isXml11() {
    return version.equals("1.1");
  }

  @Nullable String encoding() {
    return encoding;
  }

  /** The line and column after it. */
  Position end() {
    return position;
  }

  private void readContent() throws IOException, MalformedXmlException {
    skipSpace();
    if (!take("version")) {
      throw expected("version=\"1.0\" first");
    }
    version = value();
    if (!version.startsWith("1.") || !isNumber(version.substring(2))) {
      throw expected("the version 1.0 or 1.1, not \"" + version + "\"");
    }
    boolean spaced = skipSpace();
    if (spaced && take("encoding")) {
      encoding = value();
      if (encoding.isEmpty() || !Character.isLetter(encoding.charAt(0))) {
        throw expected("the name of an encoding, not \"" + encoding + "\"");
      }
      spaced = skipSpace();
    }
    if (spaced && take("standalone")) {
      String standalone = value();
      if (!standalone.equals("yes") && !standalone.equals("no")) {
        throw expected("standalone=\"yes\" or \"no\", not \"" + standalone + "\"");
      }
      skipSpace();
    }
    if (!take("?>")) {
      throw expected("\"?>\" after version, encoding and standalone, in that order and spaced");
    }
  }

  private String value() throws IOException, MalformedXmlException {
    skipSpace();
    if (!take("=")) {
      throw expected("\"=\"");
    }
    skipSpace();
    int quote = bytes.peek(0);
    if (quote != '"' && quote != '\'') {
      throw expected("a value in straight quotes");
    }
    advance();
    StringBuilder value = new StringBuilder();
    for (int c; (c = bytes.peek(0)) != quote; advance()) {
      if (!isValueCharacter(c) || value.length() == LONGEST_VALUE) {
        throw expected("a closing quote");
      }
      value.append((char) c);
    }
    advance();
    return value.toString();
  }

  private boolean skipSpace() throws IOException {
    long start = position.offset;
    while (isSpace(bytes.peek(0))) {
      advance();
    }
    return position.offset > start;
  }

  private boolean take(String text) throws IOException {
    if (!isAt(text)) {
      return false;
    }
    bytes.skip(text.length());
    position.set(position.offset + text.length(), position.line, position.column + text.length());
    return true;
  }

  private boolean isAt(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (bytes.peek(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private void advance() throws IOException {
    position.pass(bytes.peek(0));
    bytes.skip(1);
  }

  private MalformedXmlException expected(String what) {
    return new MalformedXmlException(
        MalformedXmlException.NOT_WELL_FORMED,
        "the XML declaration needs " + what,
        position.line,
        position.column);
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
  }

  private static boolean isValueCharacter(int c) {
    return c > 0 && c < 0x80 && (Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '-');
  }

  private static boolean isNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}

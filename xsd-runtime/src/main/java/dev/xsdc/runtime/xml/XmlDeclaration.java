package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.spi.value.Whitespace;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The XML declaration of a document (XML 1.0, 2.8), or the text declaration of an entity (4.3.1).
 */
public final class XmlDeclaration {
  private static final String OPENING = "<?xml";
  private static final int LONGEST_VALUE = 100;

  private boolean isXml11;
  private boolean isUtf8;
  private @Nullable String encoding;
  private boolean standalone;

  /** The declaration as written, if it is short and on one line. */
  private byte @Nullable [] written;

  /** Consumes the declaration, if the text has one. */
  XmlDeclaration(Window in, boolean isEntity) throws IOException, MalformedXmlException {
    Lexer text = new Lexer(in);
    int next = text.isAt(OPENING) ? text.peek(OPENING.length()) : 0;
    if (next == '?' || Whitespace.isSpace((char) next)) {
      in.position += OPENING.length();
      read(text, isEntity);
      if (in.line == 1 && in.lineStart >= 0) {
        written = Arrays.copyOfRange(in.bytes, in.lineStart, in.position);
      }
    }
  }

  boolean mayBeRepeated() {
    return written != null;
  }

  /** Consumes this same declaration, if the text has it too. */
  boolean skipIfRepeated(Window in) {
    byte[] known = written;
    if (known == null
        || known.length > in.limit - in.position
        || !Arrays.equals(
            known, 0, known.length, in.bytes, in.position, in.position + known.length)) {
      return false;
    }
    in.position += known.length;
    return true;
  }

  /** Whether it says 1.1. Any other 1.x is read as 1.0, as the fifth edition has it. */
  public boolean isXml11() {
    return isXml11;
  }

  boolean isUtf8() {
    return isUtf8;
  }

  public boolean isStandalone() {
    return standalone;
  }

  @Nullable String encoding() {
    return encoding;
  }

  private void read(Lexer text, boolean isEntity) throws IOException, MalformedXmlException {
    boolean spaced = text.skipSpace();
    if (text.take("version")) {
      String version = value(text);
      isXml11 = version.equals("1.1");
      if (!isVersion(version)) {
        throw expected(text, "the version 1.0 or 1.1, not \"" + version + "\"");
      }
      spaced = text.skipSpace();
    } else if (!isEntity) {
      throw expected(text, "version=\"1.0\" first");
    }
    if (spaced && text.take("encoding")) {
      encoding = value(text);
      isUtf8 = encoding.equalsIgnoreCase("UTF-8");
      if (encoding.isEmpty() || !Character.isLetter(encoding.charAt(0))) {
        throw expected(text, "the name of an encoding, not \"" + encoding + "\"");
      }
      spaced = text.skipSpace();
    } else if (isEntity) {
      throw expected(text, "an encoding, since it begins an external entity");
    }
    if (!isEntity && spaced && text.take("standalone")) {
      String answer = value(text);
      standalone = answer.equals("yes");
      if (!standalone && !answer.equals("no")) {
        throw expected(text, "standalone=\"yes\" or \"no\", not \"" + answer + "\"");
      }
      text.skipSpace();
    }
    if (!text.take("?>")) {
      throw expected(
          text, "\"?>\" after version, encoding and standalone, in that order and spaced");
    }
  }

  private static String value(Lexer text) throws IOException, MalformedXmlException {
    text.skipSpace();
    if (!text.take("=")) {
      throw expected(text, "\"=\"");
    }
    text.skipSpace();
    int quote = text.takeQuote();
    if (quote == 0) {
      throw expected(text, "a value in straight quotes");
    }
    StringBuilder value = new StringBuilder();
    for (int c; (c = text.peek()) != quote; text.in.position++) {
      if (!isValueCharacter(c) || value.length() == LONGEST_VALUE) {
        throw expected(text, "a closing quote");
      }
      value.append((char) c);
    }
    text.in.position++;
    return value.toString();
  }

  private static MalformedXmlException expected(Lexer text, String what) {
    EncodingException failure = text.in.position < text.in.limit ? null : text.in.failure();
    return failure != null
        ? failure.at(text.location())
        : text.fault("the XML declaration needs " + what);
  }

  private static boolean isValueCharacter(int c) {
    return c > 0 && c < 0x80 && (Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '-');
  }

  private static boolean isVersion(String text) {
    for (int i = 2; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return text.length() > 2 && text.startsWith("1.");
  }
}

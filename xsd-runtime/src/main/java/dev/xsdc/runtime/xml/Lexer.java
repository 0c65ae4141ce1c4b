package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.spi.value.XmlNames;
import java.io.IOException;

/**
 * Reads a window one token at a time, and fills it as needed. This is for what is rare: the
 * scanner's loop reads the buffer itself.
 */
public final class Lexer {
  /** What {@link #peek} gives at the end of the current window. */
  public static final int END = -1;

  /** The document, or the innermost entity that is being read. */
  public Window in;

  public Lexer(Window in) {
    this.in = in;
  }

  /** The next byte. */
  public int peek() throws IOException {
    return peek(0);
  }

  public int peek(int ahead) throws IOException {
    return in.require(ahead + 1) ? in.bytes[in.position + ahead] & 0xFF : END;
  }

  /** Whether this ASCII text comes next. */
  public boolean isAt(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (peek(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Consumes this ASCII text, if it comes next. */
  public boolean take(String text) throws IOException {
    boolean found = isAt(text);
    in.position += found ? text.length() : 0;
    return found;
  }

  /** Consumes a quote and returns it, or else returns 0. */
  public int takeQuote() throws IOException {
    return take("\"") ? '"' : take("'") ? '\'' : 0;
  }

  /** Consumes white space, and returns whether there was any. */
  public boolean skipSpace() throws IOException {
    boolean skipped = false;
    do {
      in.require(2);
      int end = in.skipSpace(in.position);
      skipped |= end > in.position;
      in.position = end;
    } while (in.limit - in.position < 2 && !in.hasEnded() && !in.pinned);
    return skipped;
  }

  /** The next code point as it is written, {@link #END}, or 0 for bytes that are not UTF-8. */
  public int peekCharacter() throws IOException {
    int c = peek();
    if (c < 0x80) {
      return c;
    }
    in.require(Utf8.LONGEST_SEQUENCE);
    return Math.max(Utf8.codePoint(in.bytes, in.position), 0);
  }

  /** Consumes a character, or a line end as a line feed. */
  public int takeCharacter() throws IOException, MalformedXmlException {
    int c = peekCharacter();
    if (c == END || !(in.isReplacement || Faults.isCharacter(c))) {
      throw unexpected(Faults.CUT_OFF);
    }
    pass(c);
    if (!in.isReplacement && (c == '\r' || c == '\n')) {
      if (c == '\r' && peek() == '\n') {
        in.position++;
      }
      in.line++;
      in.lineStart = in.position;
      return '\n';
    }
    return c;
  }

  private void pass(int c) {
    in.position += Utf8.size(c);
    in.lineStart += Utf8.size(c) - Character.charCount(c);
  }

  /** Whether a name starts here. */
  public boolean isAtName() throws IOException {
    int c = peekCharacter();
    return c == ':' || (c > 0 && XmlNames.isStart(c, true));
  }

  /** Consumes the characters that may stand in a name, if any. */
  public String takeNameCharacters(ValidationOptions options) throws IOException {
    int longest = Names.longestName(options);
    StringBuilder name = new StringBuilder();
    for (int c; (c = peekCharacter()) == ':' || (c > 0 && XmlNames.isPart(c, true)); pass(c)) {
      if (name.appendCodePoint(c).length() > longest) {
        throw Limit.NAME_MEMORY.exceeded(options.limit(Limit.NAME_MEMORY));
      }
    }
    return name.toString();
  }

  public long location() {
    return in.location(in.position);
  }

  /** The error for what has just been read. */
  public MalformedXmlException fault(String message) {
    return Faults.at(in, in.position, message);
  }

  /** The error for what comes next. */
  public MalformedXmlException unexpected(String message) throws IOException {
    return Faults.unexpected(in, in.position, message);
  }
}

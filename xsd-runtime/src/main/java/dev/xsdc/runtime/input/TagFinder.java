package dev.xsdc.runtime.input;

import java.util.Arrays;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Finds the line and column where each start and end tag begins, in text on its way to the JDK's
 * parser. That parser tells only where a tag ends, and miscounts columns.
 */
final class TagFinder {
  private static final char NEXT_LINE = 0x85;
  private static final char LINE_SEPARATOR = 0x2028;

  /** Tags need no state of their own, since they cannot hold a {@code <}. */
  private enum State {
    TEXT,
    AFTER_LESS_THAN,
    AFTER_BANG,
    COMMENT_OPENING,
    DECLARATION,
    /** In a comment, CDATA section or processing instruction. */
    SECTION,
    QUOTED
  }

  private State state = State.TEXT;

  /** The quote that ends a literal, or the character that comes before a section's {@code >}. */
  private char closer;

  private int closersNeeded;
  private int closersSeen;

  private boolean xml11;
  private int line;

  // Both are relative to the start of the text that is scanned next.
  private int lineStart;
  private int carriageReturn;

  /** A queue of line and column pairs. */
  private int[] tags = new int[256];

  private int head;
  private int tail;

  void begin(Position position, boolean xml11) {
    this.xml11 = xml11;
    state = State.TEXT;
    line = position.line;
    lineStart = 1 - position.column;
    carriageReturn = -2;
    head = tail = 0;
  }

  /** The line of the next character. */
  int line() {
    return line;
  }

  /** The column of the next character. */
  int column() {
    return 1 - lineStart;
  }

  /** Moves the locator to the next tag. */
  void locateNextTag(LocatorImpl locator) {
    if (head < tail) {
      locator.setLineNumber(tags[head++]);
      locator.setColumnNumber(tags[head++]);
    }
  }

  void scan(char[] text, int start, int end) {
    System.arraycopy(tags, head, tags, 0, tail - head);
    tail -= head;
    head = 0;
    lineStart += start;
    carriageReturn += start;
    for (int at = start; at < end; at++) {
      if (state == State.TEXT && !xml11) {
        at = skipPlain(text, at, end);
        if (at == end) {
          break;
        }
      }
      step(text[at], at);
      countLine(text[at], at);
    }
    lineStart -= end;
    carriageReturn = Math.max(carriageReturn - end, -2);
  }

  private static int skipPlain(char[] text, int start, int end) {
    for (int at = start; at < end; at++) {
      char c = text[at];
      if (c == '<' || c <= '\r') {
        return at;
      }
    }
    return end;
  }

  private void countLine(char c, int at) {
    boolean feed = c == '\n' || (xml11 && c == NEXT_LINE);
    if (feed || c == '\r' || (xml11 && c == LINE_SEPARATOR)) {
      if (!feed || carriageReturn != at - 1) {
        line++;
      }
      lineStart = at + 1;
      if (c == '\r') {
        carriageReturn = at;
      }
    }
  }

  private void step(char c, int at) {
    if (state == State.TEXT) {
      state = c == '<' ? State.AFTER_LESS_THAN : State.TEXT;
    } else if (state != State.AFTER_LESS_THAN) {
      state = inOtherMarkup(c);
    } else if (c == '!') {
      state = State.AFTER_BANG;
    } else if (c == '?') {
      state = section('?', 1);
    } else {
      addTag(at - lineStart);
      state = State.TEXT;
    }
  }

  private State inOtherMarkup(char c) {
    if (state == State.SECTION) {
      boolean closed = c == '>' && closersSeen >= closersNeeded;
      closersSeen = c == closer ? Math.min(closersSeen + 1, closersNeeded) : 0;
      return closed ? State.TEXT : State.SECTION;
    } else if (state == State.AFTER_BANG) {
      return c == '-' ? State.COMMENT_OPENING : c == '[' ? section(']', 2) : State.DECLARATION;
    } else if (state == State.COMMENT_OPENING) {
      return section('-', 2);
    } else if (state == State.QUOTED) {
      return c == closer ? State.DECLARATION : State.QUOTED;
    } else if (c == '"' || c == '\'') {
      closer = c;
      return State.QUOTED;
    }
    // The internal subset, after "[", is as text that has no tags.
    return c == '>' || c == '[' ? State.TEXT : State.DECLARATION;
  }

  private State section(char closer, int count) {
    this.closer = closer;
    closersNeeded = count;
    closersSeen = 0;
    return State.SECTION;
  }

  private void addTag(int column) {
    if (tail == tags.length) {
      tags = Arrays.copyOf(tags, 2 * tail);
    }
    tags[tail++] = line;
    tags[tail++] = column;
  }
}

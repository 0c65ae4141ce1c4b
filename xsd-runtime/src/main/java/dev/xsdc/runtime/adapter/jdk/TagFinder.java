package dev.xsdc.runtime.adapter.jdk;

import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.Utf8;
import dev.xsdc.runtime.xml.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line and column where each start and end tag begins, in UTF-8 on its way to the JDK's
 * parser. That parser tells only where a tag ends, and miscounts columns.
 */
final class TagFinder {
  private static final int NEXT_LINE = 0x85;
  private static final int LINE_SEPARATOR = 0x2028;

  private static final long GATHER_HIGH_BITS = 0x0002040810204081L;
  private static final int BLOCK = Long.SIZE;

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
  private int closer;

  private int closersNeeded;
  private int closersSeen;

  private @Nullable String standIn;

  private boolean xml11;
  private boolean sawDoctype;
  private boolean sawTag;
  private int line;

  // Between scans, these are relative to the next byte; during one, they are indexes.
  /** Where the line would start if each {@code char} were one byte. */
  private int lineStart;

  private int carriageReturn;

  /** A queue of line and column pairs. */
  private int[] tags = new int[256];

  private int head;
  private int tail;

  void begin(long start, boolean xml11) {
    this.xml11 = xml11;
    state = State.TEXT;
    sawDoctype = sawTag = false;
    line = Location.line(start);
    lineStart = 1 - Location.column(start);
    carriageReturn = -2;
    head = tail = 0;
  }

  /** The {@link Location} of the next character. */
  long location() {
    return Location.of(line, 1 - lineStart);
  }

  boolean hasOnlyDoctype() {
    return sawDoctype && !sawTag;
  }

  /** Moves the locator to the next tag. */
  void locateNextTag(TagLocator locator) {
    if (head < tail) {
      locator.moveTo(tags[head], tags[head + 1]);
      head += 2;
    }
  }

  /**
   * Takes the next bytes, which are whole sequences, and returns where it stopped: at the end, or
   * after a character that needs a {@link #standIn}.
   */
  int scan(byte[] bytes, int start, int end) {
    System.arraycopy(tags, head, tags, 0, tail - head);
    tail -= head;
    head = 0;
    lineStart += start;
    carriageReturn += start;
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int at = start;
    standIn = null;
    while (at < end && standIn == null) {
      if (state == State.TEXT) {
        at = scanPlain(bytes, words, at, end);
      } else if (state == State.SECTION && closersSeen == 0) {
        at = skipOrdinary(bytes, at, end, closer);
      }
      if (at < end) {
        standIn = standInFor(bytes, at);
        step(bytes[at], at);
        at = count(bytes, at);
      }
    }
    lineStart -= at;
    carriageReturn = Math.max(carriageReturn - at, -2);
    return at;
  }

  /** What the parser must read in place of the last character scanned, if not that character. */
  @Nullable String standIn() {
    return standIn;
  }

  /** Steers round faults of the parser, with text that means the same. */
  private @Nullable String standInFor(byte[] bytes, int at) {
    if (state == State.QUOTED && (bytes[at] & 0xF8) == 0xF0) {
      // It drops characters beyond U+FFFF from the value of an entity.
      return "&#" + Utf8.codePoint(bytes, at) + ";";
    }
    // In XML 1.1 it misses the end of a CDATA section at "]]]>".
    boolean thirdBracket =
        state == State.SECTION && bytes[at] == ']' && closer == ']' && closersSeen == closersNeeded;
    return xml11 && thirdBracket ? ">&#93;<![CDATA[]]" : null;
  }

  /** Takes text, tags and line ends a block at a time, and stops at anything else. */
  private int scanPlain(byte[] bytes, ByteBuffer words, int start, int end) {
    int base = start;
    for (; base < end - BLOCK; base += BLOCK) {
      for (long found = marks(words, base); found != 0; found &= found - 1) {
        int at = base + Long.numberOfTrailingZeros(found);
        int c = bytes[at];
        if (c == '<' && bytes[at + 1] != '!' && bytes[at + 1] != '?') {
          addTag(at);
        } else if (c == '\n' || c == '\r') {
          endLine(at, at + 1, c);
        } else if (c < 0 && !xml11) {
          // A continuation adds no column, and a sequence of four bytes has two.
          lineStart += Utf8.isContinuation(c) ? 1 : (c & 0xF8) == 0xF0 ? -1 : 0;
        } else {
          return at;
        }
      }
    }
    for (; base < end && Utf8.isContinuation(bytes[base]); base++) {
      lineStart++;
    }
    return skipOrdinary(bytes, base, end, '<');
  }

  /**
   * A bit for each byte of a block that is {@code <}, a line end or outside ASCII; and a few more.
   */
  private static long marks(ByteBuffer words, int base) {
    long marks = 0;
    for (int at = 0; at < BLOCK; at += Long.BYTES) {
      long word = words.getLong(base + at);
      // A byte turns negative if it was below what is taken away. 0x0E ^ c < 5 leaves out the tab.
      long found =
          word
              | ((word ^ ('<' * Words.ONES)) - Words.ONES)
              | ((word ^ (0x0E * Words.ONES)) - 5 * Words.ONES);
      marks |= (((found & Words.HIGH_BITS) * GATHER_HIGH_BITS) >>> 56) << at;
    }
    return marks;
  }

  private static int skipOrdinary(byte[] bytes, int start, int end, int stop) {
    int at = start;
    while (at < end && bytes[at] >= ' ' && bytes[at] != stop) {
      at++;
    }
    return at;
  }

  /** Counts the character at an index, and returns the index after it. */
  private int count(byte[] bytes, int at) {
    int c = bytes[at];
    int length = 1;
    if (c < 0) {
      c = Utf8.codePoint(bytes, at);
      length = Utf8.size(c);
      lineStart += length - Character.charCount(c);
    }
    if (c == '\n' || c == '\r' || (xml11 && (c == NEXT_LINE || c == LINE_SEPARATOR))) {
      endLine(at, at + length, c);
    }
    return at + length;
  }

  private void endLine(int at, int next, int c) {
    if (carriageReturn != at - 1 || (c != '\n' && c != NEXT_LINE)) {
      line++;
    }
    if (c == '\r') {
      carriageReturn = at;
    }
    lineStart = next;
  }

  private void step(int c, int at) {
    if (state == State.TEXT) {
      state = c == '<' ? State.AFTER_LESS_THAN : State.TEXT;
    } else if (state != State.AFTER_LESS_THAN) {
      state = inOtherMarkup(c);
    } else if (c == '!') {
      state = State.AFTER_BANG;
    } else if (c == '?') {
      state = section('?', 1);
    } else {
      addTag(at - 1);

      state = State.TEXT;
    }
  }

  private State inOtherMarkup(int c) {
    if (state == State.SECTION) {
      boolean closed = c == '>' && closersSeen == closersNeeded;
      closersSeen = c == closer ? Math.min(closersSeen + 1, closersNeeded) : 0;
      return closed ? State.TEXT : State.SECTION;
    } else if (state == State.AFTER_BANG) {
      sawDoctype |= c == 'D';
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

  private void addTag(int at) {
    sawTag = true;
    if (tail == tags.length) {
      tags = Arrays.copyOf(tags, 2 * tail);
    }
    tags[tail] = line;
    tags[tail + 1] = at - lineStart + 1;
    tail += 2;
  }
}

package dev.xsdc.runtime.adapter.jdk;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.xml.EncodingException;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Utf8;
import dev.xsdc.runtime.xml.Window;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/**
 * What the JDK's parser reads: a made-up first line that puts it in the right state, and then all
 * that follows the XML declaration, decoded here so that errors of encoding have a place.
 */
final class JdkInput extends Reader {
  /** The made-up text ends on the second line, with this. */
  private static final String LEAD_IN_END = "?>";

  /** More than the parser ever reads ahead. */
  private static final int READ_AHEAD = 32_768;

  private static final int LONG_TOKEN = 4 * READ_AHEAD;

  /** Carries an exception through the parser, which would swallow or print some. */
  static final class Passing extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Passing(Exception cause) {
      super(null, cause, false, false);
    }
  }

  private final Window in;
  private final TagFinder tags;
  private final long start;
  private final boolean xml11;
  private final ValidationOptions options;
  private Limit tokenLimit = Limit.VALUE_LENGTH;

  /** Text that goes before the next bytes. */
  private String pending;

  private int pendingRead;
  private boolean hadLongToken;
  private long readSinceEvent;

  JdkInput(Window in, boolean xml11, ValidationOptions options, TagFinder tags) {
    this.in = in;
    this.xml11 = xml11;
    this.options = options;
    this.tags = tags;
    start = in.location(in.position);
    // Standalone, since no external DTD is read: an entity that is declared only there is then an
    // error, where the parser would otherwise drop it from an attribute without a word.
    pending =
        "<?xml version='"
            + (xml11 ? "1.1" : "1.0")
            + "' standalone='yes'?><?resume\n"
            + LEAD_IN_END;
    tags.begin(start, xml11);
  }

  /** The document's {@link Location} for a place that the parser reports. */
  long location(int parserLine, int parserColumn) {
    return Location.of(
        Location.line(start) + Math.max(parserLine - 2, 0),
        parserLine > 2
            ? parserColumn
            : Location.column(start) + Math.max(parserColumn - 1 - LEAD_IN_END.length(), 0));
  }

  /** Notes that the parser has delivered something, and so holds nothing. */
  void noteEvent() {
    readSinceEvent = 0;
  }

  /** Says which limit bounds the text between two events from here on. */
  void boundBy(Limit limit) {
    tokenLimit = limit;
    noteEvent();
  }

  /** Whether the parser had to grow its buffers, which it never shrinks. */
  boolean hadLongToken() {
    return hadLongToken;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    // In XML 1.1 the parser repeats text if a "]" is at the end of its buffer. So such an end is
    // held back, unless there is nothing else to give.
    int count = 0;
    int safe = 0;
    while (safe == 0 && count < length) {
      int more = readPiece(target, offset + count, length - count);
      if (more < 0) {
        return count > 0 ? count : -1;
      }
      count += more;
      safe = count;
      while (xml11
          && safe > 0
          && (target[offset + safe - 1] == ']' || (safe > 1 && target[offset + safe - 2] == ']'))) {
        safe--;
      }
    }
    if (safe == 0 || safe == count) {
      return count;
    }
    pending = new String(target, offset + safe, count - safe) + pending.substring(pendingRead);
    pendingRead = 0;
    return safe;
  }

  private int readPiece(char[] target, int offset, int length) {
    if (pendingRead == pending.length()) {
      hadLongToken |= readSinceEvent > LONG_TOKEN;
      if (readSinceEvent - READ_AHEAD > options.limit(tokenLimit)) {
        throw tokenLimit.exceeded(options.limit(tokenLimit));
      }
      try {
        if (!decodeMore()) {
          return -1;
        }
      } catch (IOException | MalformedXmlException e) {
        throw new Passing(e);
      }
      readSinceEvent += pending.length();
    }
    int count = Math.min(length, pending.length() - pendingRead);
    pending.getChars(pendingRead, pendingRead + count, target, offset);
    pendingRead += count;
    return count;
  }

  private boolean decodeMore() throws IOException, MalformedXmlException {
    in.require(Utf8.LONGEST_SEQUENCE);
    byte[] bytes = in.bytes;
    int from = in.position;
    int to = from;
    for (int c; (c = bytes[to] < 0 ? Utf8.codePoint(bytes, to) : bytes[to]) > 0; ) {
      to += Utf8.size(c);
    }
    if (to == from) {
      EncodingException failure =
          from == in.limit
              ? in.failure()
              : bytes[from] == 0
                  ? EncodingException.nul()
                  : EncodingException.badByte(bytes[from], "UTF-8");
      if (failure != null) {
        throw failure.at(tags.location());
      } else if (tags.hasOnlyDoctype()) {
        // The parser would print a stack trace.
        throw MalformedXmlException.notWellFormed(Faults.NO_ROOT, tags.location());
      }
      return false;
    }
    in.position = to = tags.scan(bytes, from, to);
    String standIn = tags.standIn();
    while (standIn != null && Utf8.isContinuation(bytes[--to])) {
      // Goes back to the start of the character that it stands in for.
    }
    pending =
        new String(bytes, from, to - from, StandardCharsets.UTF_8)
            .concat(standIn == null ? "" : standIn);
    pendingRead = 0;
    return true;
  }

  @Override
  public void close() {}
}

package dev.xsdc.runtime.input;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * What the JDK's parser reads: a made-up first line that puts it in the right state, and then the
 * rest of the document.
 */
final class JdkInput extends Reader {
  /** The made-up text ends on the second line, with this. */
  private static final String LEAD_IN_END = "?>";

  /** More than the parser ever reads ahead. */
  private static final int READ_AHEAD = 32_768;

  private static final int LONG_TOKEN = 4 * READ_AHEAD;

  private final DocumentBytes bytes;
  private final TagFinder tags;
  private final CharsetDecoder latin1;
  private final Position start;
  private final boolean xml11;

  private final ValidationOptions options;
  private Limit tokenLimit = Limit.VALUE_LENGTH;

  /** Text that goes before the next bytes. */
  private String pending;

  private int pendingRead;
  private boolean hadLongToken;
  private long readSinceEvent;

  JdkInput(Parse parse, TagFinder tags, CharsetDecoder latin1) {
    this.latin1 = latin1;
    this.bytes = parse.bytes;
    this.tags = tags;
    this.start = parse.position;
    this.xml11 = parse.locator.xml11;
    this.options = parse.options;
    // Standalone, since no external DTD is read: an entity that is declared only there is then an
    // error, where the parser would otherwise drop it from an attribute without a word.
    StringBuilder xml = new StringBuilder("<?xml version='");
    xml.append(parse.locator.getXMLVersion()).append("' standalone='yes'?>");
    parse.open.writeTo(xml);
    this.pending = xml.append("<?resume\n").append(LEAD_IN_END).toString();
    bytes.moveTo(start.offset);
    tags.begin(start, xml11);
  }

  /** The document's line for one that the parser reports. */
  int line(int parserLine) {
    return start.line + Math.max(parserLine - 2, 0);
  }

  /** The document's column for a place that the parser reports. */
  int column(int parserLine, int parserColumn) {
    return parserLine > 2
        ? parserColumn
        : start.column + Math.max(parserColumn - 1 - LEAD_IN_END.length(), 0);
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
  public int read(char[] target, int offset, int length) throws IOException {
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

  private int readPiece(char[] target, int offset, int length) throws IOException {
    if (pendingRead < pending.length()) {
      int count = Math.min(length, pending.length() - pendingRead);
      pending.getChars(pendingRead, pendingRead + count, target, offset);
      pendingRead += count;
      return count;
    }
    hadLongToken |= readSinceEvent > LONG_TOKEN;
    if (readSinceEvent - READ_AHEAD > options.limit(tokenLimit)) {
      throw tokenLimit.exceeded(options.limit(tokenLimit));
    }
    bytes.keepFrom(bytes.offset());
    int available = bytes.available();
    if (available < 0) {
      return -1;
    }
    int count = decode(available, target, offset, length);
    readSinceEvent += count + pending.length();
    return count;
  }

  /** Decodes bytes into the target, or else into the pending text. */
  private int decode(int available, char[] target, int offset, int length) {
    byte[] buffer = bytes.buffer();
    int from = bytes.index();
    int to = from + Math.min(available, Math.max(length, Utf8.LONGEST_SEQUENCE));
    to = tags.scan(buffer, from, to < from + available ? Utf8.startOfSequence(buffer, to) : to);
    boolean ascii = bytes.isAscii(bytes.offset(), bytes.offset() + to - from);
    bytes.moveTo(bytes.offset() + to - from);
    String standIn = tags.standIn();
    pending = standIn == null ? "" : standIn;
    pendingRead = 0;
    if (standIn != null) {
      to = Utf8.startOfSequence(buffer, to - 1);
    }
    if (to - from > length) {
      pending = new String(buffer, from, to - from, StandardCharsets.UTF_8) + pending;
      return 0;
    }
    return ascii
        ? Utf8.widen(buffer, from, to - from, target, offset, latin1)
        : Utf8.decode(buffer, from, to, target, offset, latin1);
  }

  @Override
  public void close() {}
}

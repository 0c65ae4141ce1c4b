package dev.xsdc.runtime.input;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.io.IOException;
import java.io.Reader;

/**
 * What the JDK's parser reads: a made-up first line that puts it in the right state, and then the
 * rest of the document.
 */
final class JdkInput extends Reader {
  /** The made-up text ends on the second line, with this. */
  private static final String LEAD_IN_END = "?>";

  /** More than the parser ever reads ahead. */
  private static final int READ_AHEAD = 32_768;

  private final DocumentBytes bytes;
  private final TagFinder tags;
  private final Utf8Decoder decoder = new Utf8Decoder();
  private final Position start;
  private final String leadIn;
  private final ValidationOptions options;
  private Limit tokenLimit = Limit.VALUE_LENGTH;
  private int leadInRead;
  private boolean hadLongToken;
  private long readSinceEvent;

  JdkInput(Parse parse, TagFinder tags) {
    this.bytes = parse.bytes;
    this.tags = tags;
    this.start = parse.position;
    this.options = parse.options;
    // Standalone, since no external DTD is read: an entity that is declared only there is then an
    // error, where the parser would otherwise drop it from an attribute without a word.
    StringBuilder xml = new StringBuilder("<?xml version='");
    xml.append(parse.locator.getXMLVersion()).append("' standalone='yes'?>");
    parse.open.writeTo(xml);
    this.leadIn = xml.append("<?resume\n").append(LEAD_IN_END).toString();
    bytes.moveTo(start.offset);
    tags.begin(start, parse.locator.xml11);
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
    if (leadInRead < leadIn.length()) {
      int count = Math.min(length, leadIn.length() - leadInRead);
      leadIn.getChars(leadInRead, leadInRead + count, target, offset);
      leadInRead += count;
      return count;
    }
    hadLongToken |= readSinceEvent > READ_AHEAD;
    if (readSinceEvent - READ_AHEAD > options.limit(tokenLimit)) {
      throw tokenLimit.exceeded(options.limit(tokenLimit));
    }
    int count = decoder.decode(bytes, tags, target, offset, length);
    readSinceEvent += Math.max(count, 0);
    return count;
  }

  @Override
  public void close() {}
}

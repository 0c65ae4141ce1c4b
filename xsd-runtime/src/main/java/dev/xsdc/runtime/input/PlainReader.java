package dev.xsdc.runtime.input;

import java.io.IOException;
import org.xml.sax.SAXException;

/**
 * Reads the plain part of one document: well-formed XML 1.0 without a DOCTYPE. It reports no error.
 * It stops before the first token that it does not know to be right, and the JDK's parser goes on.
 *
 * <p>A token has no effect until all of it has been scanned. So one that runs out of view is simply
 * scanned again, with at least twice as much in view.
 */
final class PlainReader {
  /** The outcome of a token that is whole, but not plain. */
  private static final int STOP = Integer.MIN_VALUE;

  private final Parse parse;
  private final PlainNames names;
  private final PlainText text;
  private final PlainScope scope;
  private final PlainTag tag;

  PlainReader(Parse parse, PlainNames names, char[] buffer) {
    this.parse = parse;
    this.names = names;
    text = new PlainText(parse.bytes.buffer(), buffer);
    scope = new PlainScope(parse.handler);
    tag = new PlainTag(text, names, scope);
  }

  /** The character buffer, which may have grown. */
  char[] buffer() {
    return text.chars;
  }

  /** Returns whether it came to the end. If not, the parse says where to go on. */
  boolean read() throws IOException, SAXException {
    try {
      boolean ended = readViews();
      if (!ended) {
        scope.handOver(parse.open);
      }
      return ended;
    } finally {
      scope.unwind();
    }
  }

  private boolean readViews() throws IOException, SAXException {
    DocumentBytes bytes = parse.bytes;
    Position position = parse.position;
    try {
      for (int inView = 0; ; ) {
        int available = bytes.fill(2 * inView + 1);
        int wanted = Math.max(2 * inView, text.chars.length);
        int size = Math.min(available, Math.min(wanted, names.allowance.tokenBytes));
        text.show(bytes.buffer(), bytes.index() + size);
        if (size <= inView) {
          return size == available
              && scope.rootClosed
              && text.skipSpace(bytes.index()) >= text.limit;
        }
        if (size > text.chars.length) {
          text.chars = new char[wanted];
        }
        text.line = position.line;
        text.lineStart = bytes.index() + 1 - position.column;
        if (readTokens() < text.limit - PlainText.LOOK_AHEAD) {
          break;
        }
        inView = text.limit - bytes.index();
      }
    } catch (EncodingException e) {
      // The JDK's parser will meet it again, and knows where.
    }
    return false;
  }

  /** Moves past all the tokens that it can, and returns the index at which the next one failed. */
  private int readTokens() throws SAXException {
    PlainText text = this.text;
    int start = parse.bytes.index();
    while (true) {
      int line = text.line;
      int column = start - text.lineStart + 1;
      int end = text.at(start) == '<' ? readMarkup(start, line, column) : readText(start);
      if (end < 0) {
        parse.bytes.skip(start - parse.bytes.index());
        parse.position.set(parse.bytes.offset(), line, column);
        return end == STOP ? STOP : ~end;
      }
      start = end;
    }
  }

  private int readText(int start) throws SAXException {
    if (start >= text.limit) {
      return ~start;
    }
    if (scope.depth == 0 || parse.mayDropSpace()) {
      int line = text.line;
      int lineStart = text.lineStart;
      int end = text.skipIndentation(start);
      if (text.at(end) == '<') {
        return end;
      } else if (scope.depth == 0) {
        return ~end;
      }
      text.line = line;
      text.lineStart = lineStart;
    }
    text.length = 0;
    int end = text.decode(start, PlainText.CONTENT, '<');
    if (end >= 0) {
      parse.handler.characters(text.chars, 0, text.length);
    }
    return end;
  }

  private int readMarkup(int start, int line, int column) throws SAXException {
    int c = text.at(start + 1);
    if (c == '/') {
      return readEndTag(start + 2, line, column);
    } else if (c != '!' && c != '?') {
      return readStartTag(start + 1, line, column);
    }
    text.length = 0;
    return c == '?' ? readInstruction(start + 2) : readSection(start);
  }

  private int readStartTag(int start, int line, int column) throws SAXException {
    PlainName name = names.scan(text, start);
    if (name == null) {
      return ~names.failedAt;
    }
    text.lineStart += name.extraBytes;
    int end = tag.scan(start + name.size);
    if (end < 0) {
      return end;
    }
    if (scope.rootClosed || name.declares != null || !tag.bind() || name.prefix.namespace == null) {
      return STOP;
    }
    parse.locator.moveTo(line, column);
    scope.open(name, tag);
    if (text.bytes[end] == '>') {
      return end + 1;
    }
    scope.close(name);
    return end + 2;
  }

  private int readEndTag(int start, int line, int column) throws SAXException {
    if (scope.depth == 0) {
      return STOP;
    }
    PlainName name = scope.innermost();
    if (name.size >= text.limit - start) {
      return ~text.limit;
    } else if (!name.isAt(text, start)) {
      return STOP;
    }
    text.lineStart += name.extraBytes;
    int end = start + name.size;
    if (text.bytes[end] != '>') {
      end = text.skipSpace(end);
      if (text.at(end) != '>') {
        return ~end;
      }
    }
    parse.locator.moveTo(line, column);
    scope.close(name);
    return end + 1;
  }

  private int readSection(int start) throws SAXException {
    if (text.has(start, "<!--")) {
      int end = text.decodeUntil(start + "<!--".length(), "--");
      return end < 0 ? end : text.has(end, "-->") ? end + "-->".length() : ~end;
    } else if (scope.depth == 0 || !text.has(start, "<![CDATA[")) {
      return ~start;
    }
    int end = text.decodeUntil(start + "<![CDATA[".length(), "]]>");
    if (end < 0) {
      return end;
    }
    parse.handler.characters(text.chars, 0, text.length);
    return end + "]]>".length();
  }

  private int readInstruction(int start) throws SAXException {
    PlainName target = names.scan(text, start);
    if (target == null) {
      return ~names.failedAt;
    } else if (target.prefix != names.noPrefix || target.written.equalsIgnoreCase("xml")) {
      return STOP;
    }
    text.lineStart += target.extraBytes;
    int data = text.skipSpace(start + target.size);
    boolean separate = data > start + target.size || text.has(data, "?>");
    int end = separate ? text.decodeUntil(data, "?>") : ~data;
    if (end < 0) {
      return end;
    }
    parse.handler.processingInstruction(target.written, new String(text.chars, 0, text.length));
    return end + "?>".length();
  }
}

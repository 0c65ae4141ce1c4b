package dev.xsdc.compiler.source;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the offsets of tags and attributes, which SAX does not give. It follows the parser, one tag
 * for each event, so the text that it passes over is known to be well-formed.
 */
final class TagScanner {
  /** Where an attribute's name starts, where its value starts, and where its closing quote ends. */
  record AttributeSpan(int start, int valueStart, int end) {}

  private final String text;
  private Map<String, AttributeSpan> attributes = new HashMap<>();
  private int position;
  private boolean emptyTag;

  TagScanner(String text) {
    this.text = text;
  }

  /** The offset after the last tag passed. */
  int position() {
    return position;
  }

  /** The offset of the first character after the last tag that is no white space or comment. */
  int nextText() {
    int offset = skipSpace(position);
    while (text.startsWith("<!--", offset) || text.startsWith("<?", offset)) {
      offset = skipSpace(skipMarkup(offset));
    }
    return offset;
  }

  /** Passes the next start tag, and returns the offset at which it begins. */
  int passStartTag() {
    int start = nextTag();
    attributes = new HashMap<>();
    int offset = skipSpace(skipName(start + 1));
    while (text.charAt(offset) != '>' && text.charAt(offset) != '/') {
      int nameEnd = skipName(offset);
      int quote = skipSpace(skipSpace(nameEnd) + 1);
      int end = text.indexOf(text.charAt(quote), quote + 1) + 1;
      attributes.put(text.substring(offset, nameEnd), new AttributeSpan(offset, quote + 1, end));
      offset = skipSpace(end);
    }
    emptyTag = text.charAt(offset) == '/';
    position = offset + (emptyTag ? 2 : 1);
    return start;
  }

  /** An attribute of the last start tag; null for one that only the DTD gives. */
  @Nullable AttributeSpan attribute(String writtenName) {
    return attributes.get(writtenName);
  }

  void passEndTag() {
    if (!emptyTag) {
      position = text.indexOf('>', nextTag()) + 1;
    }
    emptyTag = false;
  }

  private int nextTag() {
    int offset = text.indexOf('<', position);
    while (text.charAt(offset + 1) == '!' || text.charAt(offset + 1) == '?') {
      offset = text.indexOf('<', skipMarkup(offset));
    }
    return offset;
  }

  /** Passes a comment, instruction, CDATA section or declaration; a DOCTYPE up to its subset. */
  private int skipMarkup(int start) {
    if (text.startsWith("<!--", start)) {
      return after("-->", start + 4);
    }
    if (text.startsWith("<?", start)) {
      return after("?>", start + 2);
    }
    if (text.startsWith("<![", start)) {
      return after("]]>", start);
    }
    int offset = start;
    for (char c; (c = text.charAt(offset)) != '>' && c != '['; offset++) {
      if (c == '"' || c == '\'') {
        offset = text.indexOf(c, offset + 1);
      }
    }
    return offset;
  }

  private int after(String terminator, int from) {
    int found = text.indexOf(terminator, from);
    return found < 0 ? text.length() : found + terminator.length();
  }

  private int skipName(int start) {
    int offset = start;
    for (char c; (c = text.charAt(offset)) != '=' && c != '>' && c != '/' && !isSpace(c); ) {
      offset++;
    }
    return offset;
  }

  private int skipSpace(int start) {
    int offset = start;
    while (offset < text.length() && isSpace(text.charAt(offset))) {
      offset++;
    }
    return offset;
  }

  /** With the line ends that XML 1.1 adds. */
  private static boolean isSpace(char c) {
    return c <= ' ' || c == 0x85 || c == 0x2028;
  }
}

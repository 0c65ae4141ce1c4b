package dev.xsdc.runtime.scan;

import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Namespaces;
import dev.xsdc.runtime.xml.StartTag;
import dev.xsdc.runtime.xml.TextDecoder;
import dev.xsdc.runtime.xml.Window;
import java.io.IOException;
import org.xml.sax.SAXException;

/**
 * The loop over tags and text, which is where a document spends its time.
 *
 * <p>The sink says which start tags are likely, and knows which end tag must come. Their bytes are
 * compared eight at a time, and a hit needs no hashing and no check of its characters.
 */
final class ContentScanner {
  private final Namespaces namespaces;
  private final StartTag tag;
  private final TagScanner tags;
  private final TextDecoder decoder = new TextDecoder();

  /** The number of open elements, and how many of them were opened outside the current entity. */
  int depth;

  int floor;

  ContentScanner(DocumentContext document, TagScanner tags) {
    namespaces = document.namespaces;
    tag = document.tag;
    this.tags = tags;
  }

  /**
   * Reads until the root element ends, the view ends, or something comes that is not a tag or text.
   */
  void read(Window in, ContentSink sink) throws IOException, SAXException {
    byte[] bytes = in.bytes;
    char[] chars = in.chars;
    int at = in.position;
    do {
      int from = at;
      int to = at;
      if (bytes[at] != '<' && sink.skipsSpace()) {
        at = in.skipIndentation(at);
        from = to = at = bytes[at] == '<' ? at : in.skipSpace(at);
      }
      if (bytes[at] != '<') {
        to = at = TextDecoder.skipPlainContent(in, at);
        if (bytes[at] != '<') {
          at = decoder.content(in, at);
          to = decoder.end;
        }
      }
      in.position = at;
      int next = bytes[at + 1];
      boolean isTag = bytes[at] == '<' && at < in.wholeTags && next != '!' && next != '?';
      if (isTag && next == '/') {
        at = readEndTag(in, at, sink, from, to);
      } else {
        if (to > from) {
          sink.text(chars, from, to);
        }
        if (!isTag) {
          return;
        }
        at = readStartTag(in, at, sink);
      }
    } while (depth > 0);
    in.position = at;
  }

  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  private int readStartTag(Window in, int start, ContentSink sink)
      throws IOException, SAXException {
    byte[] bytes = in.bytes;
    long location = in.location(start);
    int at = start + 1;
    Name name = sink.likelyChild();
    if (!name.isAt(in, at) || !TagScanner.endsName(bytes[at + name.size])) {
      name = tags.elementAt(in, at, sink.otherLikelyChild());
    }
    at += name.size;
    in.lineStart += name.surplus;
    depth++;
    if (bytes[at] == '>' && !tags.hasDtdAttributes) {
      tag.clear();
    } else {
      at = tags.readAttributes(in, at, name, depth, sink);
    }
    boolean isEmpty = bytes[at] == '/';
    at += isEmpty ? 2 : 1;
    if (name.namespace != name.elementPrefix.namespace) {
      name = tags.resolveElement(in, at, name);
    }
    sink.start(name, location);
    if (isEmpty) {
      close(in, sink, 0, 0, location);
    }
    return at;
  }

  private int readEndTag(Window in, int start, ContentSink sink, int from, int to)
      throws IOException, SAXException {
    long location = in.location(start);
    Name name = sink.innermost();
    int at = start + 2;
    if (depth > floor && name.isAt(in, at) && in.bytes[at + name.size] == '>') {
      at += name.size;
      in.lineStart += name.surplus;
    } else {
      at = tags.finishEndTag(in, at, name, depth > floor);
    }
    close(in, sink, from, to, location);
    return at + 1;
  }

  private void close(Window in, ContentSink sink, int from, int to, long location)
      throws SAXException {
    sink.end(in.chars, from, to, location);
    if (namespaces.hasDeclarations(depth)) {
      namespaces.close(depth);
    }
    depth--;
  }
}

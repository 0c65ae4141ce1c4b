package dev.xsdc.runtime.scan;

import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Guess;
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
   * This is one method so that the index and the place stay in registers: each tag waits for both.
   */
  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  void read(Window in, ContentSink sink) throws IOException, SAXException {
    byte[] bytes = in.bytes;
    int at = in.position;
    Guess place = sink.place();
    do {
      int from = at;
      int to = at;
      if (bytes[at] != '<' && place.skipsSpace) {
        at = in.skipIndentation(bytes, at);
        from = to = at = bytes[at] == '<' ? at : in.skipSpace(at);
      }
      if (bytes[at] != '<') {
        to = at = TextDecoder.skipPlainContent(bytes, at);
        if (bytes[at] != '<') {
          at = decoder.content(in, at);
          to = decoder.end;
        }
      }
      in.position = at;
      int second = bytes[at + 1];
      boolean isTag = bytes[at] == '<' && at < in.wholeTags && second != '!' && second != '?';
      if (isTag && second == '/') {
        at = readEndTag(in, at, sink, from, to);
        place = sink.place();
        continue;
      } else if (to > from) {
        sink.text(in.chars, from, to);
        place = sink.place();
      }
      if (!isTag) {
        return;
      }

      long location = in.location(at++);
      Guess guess = place.next;
      Name name = guess.name;
      if (!name.isAt(bytes, at) || !TagScanner.endsName(bytes[at + name.size])) {
        guess = place.other;
        name = tags.elementAt(in, at, guess.name);
      }
      at += name.size;
      in.lineStart += name.surplus;
      boolean isEmpty = false;
      if (bytes[at] == '>' && !tags.hasDtdAttributes) {
        tag.clear();
      } else {
        at = tags.readAttributes(in, at, name, depth + 1, sink);
        isEmpty = bytes[at] == '/';
      }
      at += isEmpty ? 2 : 1;
      if (name.namespace != name.elementPrefix.namespace) {
        name = tags.resolveElement(in, at, name);
      }

      boolean isGuessed = name == guess.name;
      if (isGuessed && (isEmpty || guess.holdsText)) {
        to = isEmpty ? at : TextDecoder.skipPlainContent(bytes, at);
        if ((isEmpty || isEndTag(bytes, to, name)) && sink.leaf(guess, in.chars, at, to)) {
          if (!isEmpty) {
            at = to + "</>".length() + name.size;
            in.lineStart += name.surplus;
          }
          closeDeclarations(depth + 1);
          place = guess;
          continue;
        }
      }
      depth++;
      place = sink.start(isGuessed ? guess : Guess.NONE, name, location);
      if (isEmpty) {
        sink.end(in.chars, 0, 0, location);
        closeDeclarations(depth--);
        place = sink.place();
      }
    } while (depth > 0);
    in.position = at;
  }

  /** The zero byte at the end of the view keeps a tag that is cut off there from matching. */
  private static boolean isEndTag(byte[] bytes, int at, Name name) {
    return bytes[at] == '<'
        && bytes[at + 1] == '/'
        && name.isAt(bytes, at + 2)
        && bytes[at + 2 + name.size] == '>';
  }

  private int readEndTag(Window in, int start, ContentSink sink, int from, int to)
      throws IOException, SAXException {
    long location = in.location(start);
    Name name = sink.innermost();
    int at = start + 2;
    if (depth > floor && name.isAt(in.bytes, at) && in.bytes[at + name.size] == '>') {
      at += name.size;
      in.lineStart += name.surplus;
    } else {
      at = tags.finishEndTag(in, at, name, depth > floor);
    }
    sink.end(in.chars, from, to, location);
    closeDeclarations(depth--);
    return at + 1;
  }

  private void closeDeclarations(int level) {
    if (namespaces.hasDeclarations(level)) {
      namespaces.close(level);
    }
  }
}

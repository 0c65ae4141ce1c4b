package dev.xsdc.runtime.scan;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Encodings;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Sections;
import dev.xsdc.runtime.xml.TextDecoder;
import dev.xsdc.runtime.xml.Utf8;
import dev.xsdc.runtime.xml.Window;
import dev.xsdc.runtime.xml.XmlDeclaration;
import dev.xsdc.runtime.xml.dtd.DoctypeReader;
import dev.xsdc.runtime.xml.dtd.Dtd;
import java.io.IOException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Reads XML 1.0 (fifth edition) and 1.1 with namespaces, one document after another, on one thread
 * at a time. A document that is not well-formed ends in a {@link MalformedXmlException}.
 *
 * <p>This class takes the prolog, the epilog and all that is rare in content. The common things are
 * left to {@link ContentScanner}.
 */
public final class Scanner {
  /** The limit on lengths is exact for a value. A whole tag may pass it by so much. */
  private static final int TAG_SLACK = 32_768;

  private final DocumentContext document;
  private final Window window = new Window();
  private final Lexer text = new Lexer(window);
  private final Encodings encodings = new Encodings();
  private final Sections sections;
  private final TagScanner tags;
  private final ContentScanner content;

  public Scanner(DocumentContext document) {
    this.document = document;
    sections = new Sections(text, document);
    tags = new TagScanner(text, document);
    content = new ContentScanner(document, tags);
  }

  /** Reads the reader or else the stream that the source holds, and leaves it open. */
  public void read(InputSource source, ContentSink sink) throws IOException, SAXException {
    try {
      XmlDeclaration declaration = encodings.open(window, source, false);
      document.isXml11 = declaration.isXml11();
      if (document.isXml11) {
        window.filterAsXml11();
      }
      tags.begin(declaration.isStandalone());
      readProlog();
      readRoot(sink);
      readEpilog();
    } catch (LimitExceededException e) {
      long at = text.location();
      throw new LimitExceededException(
          e.limit(), e.value(), document.systemId, Location.line(at), Location.column(at));
    } finally {
      window.release();
      tags.finish();
    }
  }

  private void readProlog() throws IOException, SAXException {
    readMisc();
    long location = text.location();
    if (text.take("<!DOCTYPE")) {
      if (!document.options.isDoctypeAllowed()) {
        throw new MalformedXmlException(
            MalformedXmlException.DOCTYPE, "a DOCTYPE is not allowed here; remove it", location);
      }
      new DoctypeReader(text, document, sections, tags.dtd()).read(location);
      tags.applyDtd();
      readMisc();
    }
    if (text.peek() == Lexer.END && window.failure() == null) {
      throw text.fault(Faults.NO_ROOT);
    } else if (text.peek() != '<') {
      throw text.unexpected("there is text before the root element; is this document XML?");
    } else if (text.take("<!") || text.take("</")) {
      throw text.unexpected(
          "only one DOCTYPE, comments and processing instructions may come before the root element");
    }
  }

  private void readEpilog() throws IOException, SAXException {
    readMisc();
    if (text.take("<")) {
      throw text.unexpected(
          "a document has one root element, and only comments may follow its end tag");
    } else if (text.peek() != Lexer.END || window.failure() != null) {
      throw text.unexpected("there is text after the end of the root element");
    }
  }

  private void readMisc() throws IOException, SAXException {
    do {
      text.skipSpace();
    } while (readCommentOrInstruction());
  }

  private boolean readCommentOrInstruction() throws IOException, SAXException {
    if (text.peek() != '<' || !isSpecial(text.peek(1))) {
      return false;
    } else if (text.take("<!--")) {
      sections.readComment();
    } else if (text.take("<?")) {
      sections.readInstruction();
    } else {
      return false;
    }
    return true;
  }

  /** Whether a byte after "&lt;" starts something other than a tag. */
  private static boolean isSpecial(int c) {
    return c == '!' || c == '?';
  }

  private void readRoot(ContentSink sink) throws IOException, SAXException {
    content.depth = 0;
    content.floor = 0;
    showTag(window);
    for (content.read(window, sink); content.depth > 0; content.read(text.in, sink)) {
      readRarity(text.in, sink);
    }
  }

  /** Deals with whatever has stopped the loop over content. */
  private void readRarity(Window in, ContentSink sink) throws IOException, SAXException {
    if (in.limit - in.position < TextDecoder.LOOK_AHEAD && !in.hasEnded()) {
      in.require(TextDecoder.LOOK_AHEAD);
      return;
    }
    int c = text.peek();
    if (c == '<') {
      readMarkup(in, sink);
    } else if (c == '&') {
      readReference(sink);
    } else if (c == Lexer.END && in != window && content.depth == content.floor) {
      tags.dtd().stack.pop();
      content.floor = tags.dtd().stack.mark();
    } else {
      throw text.unexpected(
          "\"]]>\" may only end a CDATA section; in text it is written as \"]]&gt;\"");
    }
  }

  private void readMarkup(Window in, ContentSink sink) throws IOException, SAXException {
    if (!isSpecial(text.peek(1))) {
      showTag(in);
    } else if (text.take("<![CDATA[")) {
      sections.readCdata(sink);
    } else if (!readCommentOrInstruction()) {
      throw text.take("<!DOCTYPE")
          ? text.fault("a DOCTYPE may stand only before the root element")
          : text.fault(
              "\"<!\" must start a comment or a CDATA section, as \"<!--\" or \"<![CDATA[\"");
    }
  }

  private void readReference(ContentSink sink) throws IOException, SAXException {
    Dtd dtd = tags.dtd();
    int c = dtd.references.readInContent(content.depth);
    if (c >= 0) {
      char[] chars = Character.toChars(c);
      sink.text(chars, 0, chars.length);
    }
    content.floor = dtd.stack.mark();
    tags.reportUnknown(sink);
  }

  /** Brings the tag at the position into view, up to its end or to a "&lt;" that breaks it off. */
  private void showTag(Window in) throws IOException {
    int last = in.limit - 1;
    boolean isClosed = false;
    for (; in.bytes[last] != '<'; last--) {
      isClosed |= in.bytes[last] == '>';
    }
    // An end tag has no quotes that could hide a ">".
    in.wholeTags = isClosed && in.bytes[last + 1] == '/' ? last + 1 : last;
    if (in.wholeTags > in.position) {
      return;
    }
    int longest = document.options.limit(Limit.VALUE_LENGTH);
    int quote = 0;
    long characters = 0;
    for (int offset = 1; in.require(offset + 1); offset++) {
      if (quote != 0) {
        int plain =
            TextDecoder.skipPlainValue(in.bytes, in.position + offset, quote)
                - (in.position + offset);
        // The last byte in view takes the usual way, which has the test of the limit.
        plain = Math.min(plain, in.limit - 1 - (in.position + offset));
        offset += plain;
        characters += plain;
      }
      int c = in.bytes[in.position + offset];
      if (c == '<' || c == 0 || (c == '>' && quote == 0)) {
        break;
      } else if (c == '"' || c == '\'') {
        quote = quote == 0 ? c : quote == c ? 0 : quote;
      }
      // A character counts by half its bytes if that is more, since the window holds bytes.
      characters += Utf8.isContinuation(c) ? 0 : 1;
      if (Math.max(characters, offset / 2) - TAG_SLACK > longest) {
        throw Limit.VALUE_LENGTH.exceeded(longest);
      }
    }
    in.wholeTags = Math.max(in.wholeTags, in.position + 1);
  }
}

package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.Limit;
import java.io.IOException;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads comments, processing instructions and CDATA sections, each after its opening delimiter. */
public final class Sections {
  private final Lexer text;
  private final DocumentContext document;
  private final TextDecoder decoder = new TextDecoder();

  public Sections(Lexer text, DocumentContext document) {
    this.text = text;
    this.document = document;
  }

  public void readComment() throws IOException, SAXException {
    DefaultHandler2 listener = document.listener;
    String content = readBounded("--", listener != null);
    if (!text.take(">")) {
      throw text.unexpected("a comment must not have \"--\" inside it");
    }
    if (listener != null) {
      listener.comment(content.toCharArray(), 0, content.length());
    }
  }

  public void readInstruction() throws IOException, SAXException {
    if (!text.isAtName()) {
      throw text.unexpected("a processing instruction must begin with a name, right after \"<?\"");
    }
    String target = text.takeNameCharacters(document.options);
    if (target.equalsIgnoreCase("xml")) {
      throw text.fault(
          "the XML declaration must be the very first thing in the document, with not even a blank"
              + " line or a space before it");
    } else if (target.indexOf(':') >= 0) {
      throw text.fault("the name of a processing instruction must not have a colon");
    } else if (!text.skipSpace() && !text.isAt("?>")) {
      throw text.unexpected(
          "the name of a processing instruction must be followed by a space or \"?>\"");
    }
    DefaultHandler2 listener = document.listener;
    String data = readBounded("?>", listener != null);
    if (listener != null) {
      listener.processingInstruction(target, data);
    }
  }

  public void readCdata(ContentSink sink) throws IOException, SAXException {
    DefaultHandler2 listener = document.listener;
    if (listener != null) {
      listener.startCDATA();
    }
    Window in = text.in;
    do {
      int from = in.position;
      in.position = decoder.until(in, from, "]]>");
      sink.text(in.chars, from, decoder.end);
    } while (!closes("]]>"));
    if (listener != null) {
      listener.endCDATA();
    }
  }

  /** Reads up to a delimiter, and returns the text if it is wanted. */
  private String readBounded(String delimiter, boolean wanted)
      throws IOException, MalformedXmlException {
    Window in = text.in;
    boolean meteredHere = !in.isMetered();
    if (meteredHere) {
      in.meter(new Budget(Limit.VALUE_LENGTH, document.options));
    }
    StringBuilder content = wanted ? new StringBuilder() : null;
    do {
      int from = in.position;
      in.position = decoder.until(in, from, delimiter);
      if (content != null) {
        content.append(in.chars, from, decoder.end - from);
      }
    } while (!closes(delimiter));
    if (meteredHere) {
      in.dropMeter();
    }
    return content == null ? "" : content.toString();
  }

  /** Where the decoder has stopped: consumes the delimiter, or else brings more into view. */
  private boolean closes(String delimiter) throws IOException, MalformedXmlException {
    Window in = text.in;
    boolean mayLackMore = in.limit - in.position < TextDecoder.LOOK_AHEAD && !in.hasEnded();
    if (text.take(delimiter)) {
      return true;
    } else if (!mayLackMore) {
      throw text.unexpected(Faults.CUT_OFF);
    }
    in.require(TextDecoder.LOOK_AHEAD);
    return false;
  }
}

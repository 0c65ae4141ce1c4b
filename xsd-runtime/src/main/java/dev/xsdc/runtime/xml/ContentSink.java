package dev.xsdc.runtime.xml;

import org.xml.sax.SAXException;

/**
 * Takes the elements and the text of a document, and owns the stack of open elements. Ranges of
 * characters are good only during the call.
 */
public abstract class ContentSink {
  protected ContentSink() {}

  /** A guess at the name of the next start tag; {@link Name#NONE} if there is none. */
  public Name likelyChild() {
    return Name.NONE;
  }

  /** A second guess. */
  public Name otherLikelyChild() {
    return Name.NONE;
  }

  /** Whether white space would have no effect now, so that it may be left out. */
  public boolean skipsSpace() {
    return false;
  }

  /** The name of the innermost open element. */
  public abstract Name innermost();

  /** Opens an element, whose attributes are in {@link DocumentContext#tag}. */
  public abstract void start(Name name, long location) throws SAXException;

  public abstract void text(char[] chars, int from, int to) throws SAXException;

  /** Takes the last of the innermost element's text, which may be empty, and closes it. */
  public abstract void end(char[] chars, int from, int to, long location) throws SAXException;

  /** Hears of a reference whose text is not known. That is well-formed, but cannot be validated. */
  public void skippedEntity(String name, MalformedXmlException reason) throws SAXException {
    throw reason;
  }
}

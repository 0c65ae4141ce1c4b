package dev.xsdc.runtime.xml;

import org.xml.sax.SAXException;

/**
 * Takes the elements and the text of a document, and owns the stack of open elements. Ranges of
 * characters are good only during the call.
 */
public abstract class ContentSink {
  protected ContentSink() {}

  /** Where the innermost open element stands among its children. */
  public Guess place() {
    return Guess.NONE;
  }

  /** The name of the innermost open element. */
  public abstract Name innermost();

  /** Opens an element, whose attributes are in {@link DocumentContext#tag}. */
  public abstract void start(Name name, long location) throws SAXException;

  /**
   * The same for a reader that follows guesses. Returns the new {@link #place}.
   *
   * @param guess the guess from the current place that has this name, or else {@link Guess#NONE}
   */
  public Guess start(Guess guess, Name name, long location) throws SAXException {
    start(name, location);
    return place();
  }

  /**
   * Takes a whole element that was guessed and has no children, if there is nothing to say about
   * it. The guess is then the {@link #place}. If this returns false, nothing has happened.
   */
  public boolean leaf(Guess guess, char[] chars, int from, int to) {
    return false;
  }

  public abstract void text(char[] chars, int from, int to) throws SAXException;

  /** Takes the last of the innermost element's text, which may be empty, and closes it. */
  public abstract void end(char[] chars, int from, int to, long location) throws SAXException;

  /** Hears of a reference whose text is not known. That is well-formed, but cannot be validated. */
  public void skippedEntity(String name, MalformedXmlException reason) throws SAXException {
    throw reason;
  }
}

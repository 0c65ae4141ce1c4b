package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.Name;
import org.xml.sax.SAXException;

/** Passes all on, but guesses names, rightly and wrongly, and may let white space be dropped. */
final class GuessingSink extends ContentSink {
  private final ContentSink next;
  private final boolean skipsSpace;
  private Name latest = Name.NONE;
  private Name before = Name.NONE;

  GuessingSink(ContentSink next, boolean skipsSpace) {
    this.next = next;
    this.skipsSpace = skipsSpace;
  }

  @Override
  public Name likelyChild() {
    return latest;
  }

  @Override
  public Name otherLikelyChild() {
    return before;
  }

  @Override
  public boolean skipsSpace() {
    return skipsSpace;
  }

  @Override
  public Name innermost() {
    return next.innermost();
  }

  @Override
  public void start(Name name, long location) throws SAXException {
    before = latest;
    latest = name;
    next.start(name, location);
  }

  @Override
  public void text(char[] chars, int from, int to) throws SAXException {
    next.text(chars, from, to);
  }

  @Override
  public void end(char[] chars, int from, int to, long location) throws SAXException {
    next.end(chars, from, to, location);
  }
}

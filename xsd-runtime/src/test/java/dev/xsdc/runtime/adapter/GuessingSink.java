package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.Guess;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.Name;
import org.xml.sax.SAXException;

/** Passes all on, but guesses names, rightly and wrongly, and may let white space be dropped. */
final class GuessingSink extends ContentSink {
  private final ContentSink next;
  private final boolean skipsSpace;
  private final Guess place;
  private int elements;

  GuessingSink(ContentSink next, boolean skipsSpace) {
    this.next = next;
    this.skipsSpace = skipsSpace;
    place = new Guess(Name.NONE, skipsSpace);
  }

  @Override
  public Guess place() {
    return place;
  }

  @Override
  public Name innermost() {
    return next.innermost();
  }

  @Override
  public void start(Name name, long location) throws SAXException {
    place.other = place.next;
    place.next = new Guess(name, skipsSpace);
    place.next.holdsText = true;
    place.next.next = place.next;
    place.next.other = place.other;
    next.start(name, location);
  }

  /** Where it skips space, it also takes two leaves of three, which have no location. */
  @Override
  public boolean leaf(Guess guess, char[] chars, int from, int to) {
    if (!skipsSpace || elements++ % 3 == 0) {
      return false;
    }
    try {
      start(guess.name, Location.UNKNOWN);
      end(chars, from, to, Location.UNKNOWN);
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
    return true;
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

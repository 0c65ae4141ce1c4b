package dev.xsdc.runtime.xml;

/**
 * A place among the children of an element, after a child of some name, with the two places that
 * have followed it last. Their names are the guesses at the next start tag.
 */
public class Guess {
  /** Leads nowhere: no tag has its name. It never changes. */
  public static final Guess NONE = new Guess();

  public final Name name;

  /** Whether white space at this place has no effect, so that it may be left out. */
  public final boolean skipsSpace;

  /** Whether the child is likely to hold text alone. */
  public boolean holdsText;

  public Guess next;
  public Guess other;

  public Guess(Name name, boolean skipsSpace) {
    this.name = name;
    this.skipsSpace = skipsSpace;
    next = other = NONE;
  }

  private Guess() {
    name = Name.NONE;
    skipsSpace = false;
    next = other = this;
  }
}

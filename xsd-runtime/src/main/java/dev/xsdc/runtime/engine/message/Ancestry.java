package dev.xsdc.runtime.engine.message;

import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.Name;

/** The open elements, for those who only read them. The document element is at depth 1. */
public interface Ancestry {
  int depth();

  Name name(int depth);

  /** The {@link Location} of the innermost element's start tag. */
  long location();

  /** A number that no other element of the document has. */
  int serial(int depth);

  /** The place of the innermost element. */
  PathNode here();

  /** How many new nodes {@link #here} would make. */
  int unplaced();

  /** The place of a child that is not open yet. */
  PathNode nextChild(Name name, long location);
}

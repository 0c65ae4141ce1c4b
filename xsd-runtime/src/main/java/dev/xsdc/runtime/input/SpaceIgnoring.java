package dev.xsdc.runtime.input;

/** A handler that can tell a parser to leave out white space, which most documents are full of. */
public interface SpaceIgnoring {
  /** Whether text that is all white space would have no effect now. */
  boolean ignoresSpace();
}

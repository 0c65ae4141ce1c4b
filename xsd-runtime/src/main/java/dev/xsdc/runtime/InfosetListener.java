package dev.xsdc.runtime;

/**
 * Hears what validation learns of each element and attribute: the post-schema-validation infoset.
 * Validation without a listener does none of this work.
 *
 * <p>A node is good only during the call that hands it over. What its methods return may be kept.
 */
public interface InfosetListener {
  /** Hears of an element after its start tag. It has no value yet, and its validity may change. */
  default void startElement(InfosetNode element) {}

  /** Hears of each attribute of the element just started, those that took a default included. */
  default void attribute(InfosetNode attribute) {}

  /** Hears of an element after all its content. */
  default void endElement(InfosetNode element) {}
}

package dev.xsdc.runtime;

/** The parser that reads documents given as bytes or characters. */
public enum XmlParser {
  /** The runtime's own scanner, which is the fastest and the most conformant. */
  AUTO,

  /** The JDK's parser, which knows only the names of the fourth edition of XML 1.0. */
  JDK,

  /**
   * The same as {@link #AUTO}.
   *
   * @deprecated Aalto is not used; leave the parser at its default
   */
  @Deprecated
  AALTO
}

package dev.xsdc.runtime;

/** The parser that reads documents given as bytes or characters. It never changes a verdict. */
public enum XmlParser {
  /** {@link #AALTO} if it is on the class path, and otherwise {@link #JDK}. */
  AUTO,

  /** The JDK's own parser. */
  JDK,

  /**
   * Aalto ({@code com.fasterxml:aalto-xml}), which is two to three times as fast. Documents that it
   * does not fully support, those with a DOCTYPE or in XML 1.1, still go to the JDK's parser.
   */
  AALTO
}

package dev.xsdc.runtime;

/**
 * The parser that reads documents given as bytes or characters. It never changes a verdict: at a
 * DOCTYPE, in XML 1.1 and at any mistake, the JDK's parser takes over from the others.
 */
public enum XmlParser {
  /** The fastest: the runtime's own reader for plain XML. */
  AUTO,

  /** The JDK's parser alone. */
  JDK,

  /** Aalto, for which {@code com.fasterxml:aalto-xml} must be on the class path. */
  AALTO
}

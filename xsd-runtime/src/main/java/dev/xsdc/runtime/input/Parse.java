package dev.xsdc.runtime.input;

import dev.xsdc.runtime.ValidationOptions;
import org.xml.sax.ContentHandler;
import org.xml.sax.ext.Locator2Impl;

/** The state of reading one document, which passes from Aalto to the JDK's parser. */
final class Parse {
  final DocumentBytes bytes;
  final OpenElements open;
  final ValidationOptions options;
  final ContentHandler handler;

  /** What the handler sees: the {@code <} of the latest start or end tag. */
  final Locator2Impl locator;

  /** Where the next parser is to start. */
  final Position position;

  Parse(
      DocumentBytes bytes,
      OpenElements open,
      ValidationOptions options,
      ContentHandler handler,
      Locator2Impl locator,
      Position position) {
    this.bytes = bytes;
    this.open = open;
    this.options = options;
    this.handler = handler;
    this.locator = locator;
    this.position = position;
  }

  boolean isXml11() {
    return "1.1".equals(locator.getXMLVersion());
  }
}

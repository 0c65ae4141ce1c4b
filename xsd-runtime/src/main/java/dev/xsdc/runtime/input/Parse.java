package dev.xsdc.runtime.input;

import dev.xsdc.runtime.ValidationOptions;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;

/** The state of reading one document, which passes from a fast parser to the JDK's parser. */
final class Parse {
  final DocumentBytes bytes;
  final OpenElements open;
  final ValidationOptions options;
  final ContentHandler handler;

  final TagLocator locator;
  private final @Nullable SpaceIgnoring spaces;

  /** Where the next parser is to start. */
  final Position position;

  Parse(
      DocumentBytes bytes,
      OpenElements open,
      ValidationOptions options,
      ContentHandler handler,
      TagLocator locator,
      Position position) {
    this.bytes = bytes;
    this.open = open;
    this.options = options;
    this.handler = handler;
    this.locator = locator;
    this.position = position;
    this.spaces = handler instanceof SpaceIgnoring ignoring ? ignoring : null;
  }

  /** Whether the handler lets a parser leave out text that is all white space, at this point. */
  boolean mayDropSpace() {
    return spaces != null && spaces.ignoresSpace();
  }
}

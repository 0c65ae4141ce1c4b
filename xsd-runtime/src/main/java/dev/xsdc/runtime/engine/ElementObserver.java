package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;

/** Follows a validation: for the post-validation infoset, and for passing events on. */
public interface ElementObserver {
  /** After the start tag and the attributes are checked. */
  void start(ElementView element);

  /** Whether {@link #end} will ask for the text of an element of this type. */
  boolean needsValue(TypeDefinition type);

  /** After all checks on the element; for the document element, after those on IDs too. */
  void end(ElementView element);
}

package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.ElementView;
import org.jspecify.annotations.Nullable;

/** The test of a type alternative (XSD 1.1 Part 1, 3.12.4). */
public abstract class TypeTest {
  /** Whether the alternative applies. A dynamic error or a type error means that it does not. */
  public abstract boolean test(ElementView element);

  /** The value of an attribute, for the tests that only compare such values and need no nodes. */
  protected static @Nullable String attribute(ElementView element, int symbol) {
    int index = element.attributes().indexOf(symbol);
    return index < 0 ? null : element.attributes().value(index);
  }
}

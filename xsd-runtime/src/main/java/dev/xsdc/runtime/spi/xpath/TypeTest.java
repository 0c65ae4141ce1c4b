package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.ElementView;

/** The test of a type alternative. */
public abstract class TypeTest {
  public abstract boolean test(ElementView element);
}

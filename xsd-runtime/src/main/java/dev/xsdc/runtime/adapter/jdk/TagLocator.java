package dev.xsdc.runtime.adapter.jdk;

import org.jspecify.annotations.Nullable;
import org.xml.sax.ext.Locator2Impl;

/** During a start or end tag's event, points at its {@code <}. */
final class TagLocator extends Locator2Impl {
  TagLocator(@Nullable String name) {
    setSystemId(name);
    moveTo(1, 1);
  }

  void moveTo(int line, int column) {
    setLineNumber(line);
    setColumnNumber(column);
  }
}

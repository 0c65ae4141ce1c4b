package dev.xsdc.runtime.input;

import org.jspecify.annotations.Nullable;
import org.xml.sax.ext.Locator2;

/** During a start or end tag's event, points at its {@code <}. */
final class TagLocator implements Locator2 {
  private final @Nullable String name;
  private int line = 1;
  private int column = 1;

  boolean xml11;

  /** Knows where the current end tag is; that is rarely wanted, so it is not worked out ahead. */
  @Nullable AaltoRun aalto;

  boolean atAaltoEndTag;

  TagLocator(@Nullable String name) {
    this.name = name;
  }

  void moveTo(int line, int column) {
    this.line = line;
    this.column = column;
  }

  @Override
  public int getLineNumber() {
    return atAaltoEndTag && aalto != null ? aalto.locateToken().line : line;
  }

  @Override
  public int getColumnNumber() {
    return atAaltoEndTag && aalto != null ? aalto.locateToken().column : column;
  }

  @Override
  public @Nullable String getSystemId() {
    return name;
  }

  @Override
  public @Nullable String getPublicId() {
    return null;
  }

  @Override
  public String getXMLVersion() {
    return xml11 ? "1.1" : "1.0";
  }

  @Override
  public @Nullable String getEncoding() {
    return null;
  }
}

package dev.xsdc.runtime.xml;

import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;

/** A line and a column in one {@code long}, so that passing one on makes no object. */
public final class Location {
  /** For a source that has no lines. */
  public static final long UNKNOWN = of(-1, -1);

  private Location() {}

  public static long of(int line, int column) {
    return (long) line << 32 | (column & 0xFFFF_FFFFL);
  }

  public static long of(@Nullable Locator locator) {
    return locator == null ? UNKNOWN : of(locator.getLineNumber(), locator.getColumnNumber());
  }

  public static int line(long location) {
    return (int) (location >> 32);
  }

  public static int column(long location) {
    return (int) location;
  }
}

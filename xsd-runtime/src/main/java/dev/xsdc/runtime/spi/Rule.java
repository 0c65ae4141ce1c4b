package dev.xsdc.runtime.spi;

import org.jspecify.annotations.Nullable;

/**
 * Where a component is declared.
 *
 * @param file the last segment of the schema document's name; null for built-in components
 */
public record Rule(@Nullable String file, int line) {
  public static final Rule NONE = new Rule(null, 0);
}

package dev.xsdc.runtime.input;

import org.jspecify.annotations.Nullable;

/** Attributes whose values can be read in the parser's buffer, without making strings. */
public interface BufferedAttributes {
  /**
   * The buffer that holds a value, from {@link #start} to {@link #end}; null if that is unknown.
   */
  char @Nullable [] locate(int index);

  int start();

  int end();
}

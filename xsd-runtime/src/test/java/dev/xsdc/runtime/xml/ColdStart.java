package dev.xsdc.runtime.xml;

import java.util.function.Supplier;

/** Chooses between the two ways of reading words, which otherwise depends on earlier tests. */
public final class ColdStart {
  private ColdStart() {}

  /** Runs as at the start of a process, and leaves the other way in force. */
  public static <T> T run(Supplier<T> reading) {
    Words.bytesLeft = Integer.MAX_VALUE;
    try {
      return reading.get();
    } finally {
      Words.bytesLeft = 0;
    }
  }
}

package dev.xsdc.runtime.input;

import java.util.Arrays;

/** A Jazzer target: whatever the bytes, each parser gives the same events or the same error. */
public final class ParserFuzzer {
  private ParserFuzzer() {}

  /** The first byte says how the others, which are the document, are split. */
  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length > 0) {
      EventLog.assertParsersAgree(Arrays.copyOfRange(data, 1, data.length), data[0] & 0xF);
    }
  }
}

package dev.xsdc.runtime.input;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import java.util.Arrays;

/** A Jazzer target: our reader gives the events of the JDK's parser, or both end in an error. */
public final class ParserFuzzer {
  private ParserFuzzer() {}

  /** The first byte says how the others, which are the document, are split and read. */
  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length > 0) {
      assertThat(outcome(data, XmlParser.AUTO)).isEqualTo(outcome(data, XmlParser.JDK));
    }
  }

  /** Which of two close mistakes the JDK's parser reports depends on its buffer. */
  private static String outcome(byte[] data, XmlParser parser) {
    String events =
        EventLog.read(
            Arrays.copyOfRange(data, 1, data.length),
            data[0] & 0xF,
            ValidationOptions.defaults().withParser(parser),
            data[0] < 0);
    return events.startsWith("doc:") ? "an error" : events;
  }
}

package dev.xsdc.runtime.spi.xpath.regex;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.nio.charset.StandardCharsets;

/** A Jazzer target. The input is flags, a pattern and a text, separated by tildes. */
public final class XPathRegexFuzzer {
  private XPathRegexFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String[] parts = new String(data, StandardCharsets.UTF_8).split("~", 3);
    if (parts.length < 3) {
      return;
    }
    Context context = new Context(200_000, 1_000_000, 0);
    String text = parts[2];
    Regex regex = Regex.of(parts[1], parts[0]);
    try {
      boolean found = new Backtracker(Program.compile(parts[1], parts[0]), text, context).find(0);
      assertThat(Regex.matches(text, regex, context)).isEqualTo(found);
      assertThat(Regex.replace(text, regex, "$0", context)).isEqualTo(text);
      assertThat(Regex.tokenize(text, regex, context).size() > 1).isEqualTo(found);
    } catch (XPathException | LimitExceededException refusal) {
      // A clear refusal is the right answer to most of the input.
    }
  }
}

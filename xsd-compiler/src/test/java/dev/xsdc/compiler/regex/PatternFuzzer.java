package dev.xsdc.compiler.regex;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import java.nio.charset.StandardCharsets;

/** A Jazzer target: any pattern gives a matcher or an error, and the matcher takes any text. */
public final class PatternFuzzer {
  private PatternFuzzer() {}

  /** The first line is the pattern, and the others are texts to match. */
  public static void fuzzerTestOneInput(byte[] data) {
    String[] lines = new String(data, StandardCharsets.UTF_8).split("\n", -1);
    TestPatterns compiled =
        TestPatterns.compile(
            data.length % 2 == 0 ? TestPatterns.XSD_10 : TestPatterns.XSD_11, lines[0]);
    if (compiled.plan() == null) {
      assertThat(compiled.diagnostics().stream().anyMatch(Diagnostic::isError)).isTrue();
      return;
    }
    // The second branch matches nothing, but changes the form of the automaton.
    TestPatterns reshaped =
        TestPatterns.compile(
            data.length % 2 == 0 ? TestPatterns.XSD_10 : TestPatterns.XSD_11, lines[0], "a[a-[a]]");
    for (String text : lines) {
      boolean matches = compiled.plan().matcher().matches(text);
      if (reshaped.plan() != null) {
        assertThat(reshaped.plan().matcher().matches(text)).isEqualTo(matches);
      }
    }
  }
}

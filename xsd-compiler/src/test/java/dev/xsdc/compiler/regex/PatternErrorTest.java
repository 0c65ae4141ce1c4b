package dev.xsdc.compiler.regex;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.regex.TestPatterns.XSD_10;
import static dev.xsdc.compiler.regex.TestPatterns.XSD_11;
import static dev.xsdc.compiler.regex.TestPatterns.compile;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          # pattern :: character :: message
          a(b :: 2 :: never closed
          a)b :: 2 :: closes no group
          𝄞[a :: 2 :: never closed
          [a- :: 1 :: never closed
          a] :: 2 :: nothing to close
          *a :: 1 :: nothing to repeat
          a|{1} :: 3 :: nothing to repeat
          a+? :: 3 :: no lazy
          (?:a) :: 1 :: no (?...) groups
          a{,2} :: 2 :: has the form
          a{1 :: 2 :: has the form
          a{10,9} :: 2 :: greater than
          a{99999999999,99999999998} :: 2 :: greater than
          [] :: 1 :: empty
          [^] :: 1 :: empty
          [-[a]] :: 1 :: empty
          [z-a] :: 2 :: ends before
          [--z] :: 2 :: must be written
          [!--] :: 2 :: must be written
          [a-\\d] :: 2 :: single character
          [[:alpha:]] :: 2 :: must be written
          [a-[b]c] :: 7 :: must come last
          a\\ :: 2 :: nothing follows
          \\x41 :: 1 :: character reference
          (a)\\1 :: 4 :: back-references
          \\Aa :: 1 :: anchors
          \\pL :: 1 :: expected a category
          \\p{Cs} :: 1 :: not a Unicode general category
          \\p{Is} :: 1 :: not a Unicode general category
          """)
  void saysWhatIsWrongAndWhere(String pattern, int character, String message) {
    for (CompilerOptions options : List.of(XSD_10, XSD_11, XSD_11.withLenient(true))) {
      TestPatterns compiled = compile(options, pattern);
      assertThat(compiled.plan()).isNull();
      assertThat(compiled.only().toString())
          .startsWith("codes.xsd:7:3: error: at character " + character + " of the pattern");
      assertThat(compiled.only().message()).contains(message);
      assertThat(compiled.only().code()).isEqualTo("src-pattern-value");
    }
  }

  @Test
  void reportsEachFacet() {
    assertThat(compile(XSD_11, "(", "a", "[").diagnostics()).hasSize(2);
  }

  @Test
  void cutsALongPattern() {
    String pattern = "a".repeat(1000) + "]" + "b".repeat(1000);
    assertThat(compile(XSD_11, pattern).only().message()).containsMatch("\"...a{30}]b{29}...\"");
  }

  @Test
  void onlyLenientAcceptsEscapedPunctuation() {
    assertThat(compile(XSD_11, "a\\/b[\\/]").only().toString()).contains(": error: ");
    TestPatterns lenient = compile(XSD_11.withLenient(true), "a\\/b[\\/]");
    assertThat(lenient.only().isError()).isFalse();
    assertThat(lenient.plan().matcher().matches("a/b/")).isTrue();
  }

  @Test
  void aHyphenInsideAClassNeedsXsd11() {
    assertThat(compile(XSD_10, "[a-z-_]").only().message()).contains("XSD 1.1");
    assertThat(compile(XSD_10, "[-a-z_-][a--[b]]").diagnostics()).isEmpty();
  }

  @Test
  void anUnknownBlockIsAnErrorOnlyInXsd10() {
    assertThat(compile(XSD_10, "\\p{IsElvish}").only().isError()).isTrue();
    TestPatterns compiled = compile(XSD_11, "\\p{IsElvish}\\P{IsElvish}");
    assertThat(compiled.only().isError()).isFalse();
    assertThat(compiled.plan().matcher().matches("a\n")).isTrue();
  }

  @Test
  void boundsNesting() {
    assertThat(compile(XSD_11, "(".repeat(200) + ")".repeat(200)).diagnostics()).isEmpty();
    for (String deep : List.of("(".repeat(100_000), "[a-".repeat(100_000))) {
      assertThat(compile(XSD_11, deep).only().toString()).endsWith("(regexNesting) [xsdc-limit]");
    }
  }

  @Test
  void refusesCountersThatCanHaveTooManyValuesAtOnce() {
    String pattern = ".*a.{600000}";
    assertThat(compile(XSD_11, pattern).only().toString()).endsWith("(automatonSize) [xsdc-limit]");
    CompilerOptions raised = XSD_11.withLimits(Map.of(SchemaLimit.AUTOMATON_SIZE, 700_000));
    assertThat(compile(raised, pattern).diagnostics()).isEmpty();
  }
}

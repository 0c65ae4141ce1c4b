package dev.xsdc.runtime.spi.xpath.regex;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.runtime.spi.xpath.op.Values.context;
import static dev.xsdc.runtime.spi.xpath.op.Values.outcome;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.spi.xpath.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          xaby; ab; ''; true
          xaby; ^ab; ''; false
          a~; a$; ''; false
          a~b; ^b; m; true
          a~; ^$; m; false
          a~b; a.b; ''; false
          a~b; a.b; s; true
          a b; a [ ] b; x; true
          \u212A; [a-z]; i; true
          k; \u212A; i; true
          q; [^Q]; i; false
          q; \\p{Lu}; i; false
          o; [a-z-[aeiou]]; ''; false
          \uD834\uDD1E; ^.$; ''; true
          \u03B1\u0663; ^\\p{IsGreek}\\d$; ''; true
          _; \\w; ''; false
          :a-1; ^\\i\\c*$; ''; true
          Mum; ([md])u\\1; i; true
          b; ^(a)?\\1b$; ''; true
          aa0; ^(a)\\10$; ''; true
          aaa; a{99999999999}; ''; false
          a; (a\\1); ''; FORX0002
          a; (?:a); ''; FORX0002
          a; a{2,1}; ''; FORX0002
          a; [b-a]; ''; FORX0002
          a; []; ''; FORX0002
          a; \\b; ''; FORX0002
          a; \\p{IsNoSuchBlock}; ''; FORX0002
          a; a; q; FORX0001
          """)
  void matches(String input, String pattern, String flags, String expected) {
    String text = input.replace('~', '\n');
    assertThat(outcome(() -> Regex.matches(text, Regex.of(pattern, flags), context())))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          aaa; a+?; b; bbb
          abc; (x)|(b); [$1$2$3]; a[b]c
          ab; (a); $10\\$\\\\; a0$\\b
          ab; a*; x; FORX0003
          ab; x; $; FORX0004
          """)
  void replaces(String input, String pattern, String replacement, String expected) {
    assertThat(outcome(() -> Regex.replace(input, Regex.of(pattern, ""), replacement, context())))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "[,;]", "x{0}(,)"})
  void tokenizeKeepsEmptyTokens(String separator) {
    assertThat(outcome(() -> Regex.tokenize(",a,,b", Regex.of(separator, ""), context())))
        .isEqualTo("string: string:a string: string:b");
  }

  @Test
  void aLongValueNeedsNoStack() {
    String input = "ab".repeat(100_000);
    assertThat(Regex.replace(input, Regex.of("(a|b)+", ""), "$1", context())).isEqualTo("b");
  }

  @Test
  void nestedLoopsStayWithinTheBudget() {
    Regex nested = Regex.of("(a+)+b", "m");
    assertThat(Regex.matches("a".repeat(100_000), nested, context())).isFalse();
  }

  @Test
  void countsThatAreTooLargeToUnrollAreExact() {
    Regex counted = Regex.of("^(ab){30000,30001}$", "");
    for (int count = 29_999; count <= 30_002; count++) {
      assertThat(Regex.matches("ab".repeat(count), counted, context()))
          .isEqualTo(count == 30_000 || count == 30_001);
    }
  }

  @Test
  void aPatternWithTooManyStatesStillMatches() {
    Regex thirteenthLast = Regex.of("1[01]{12}$", "");
    for (int bits = 1 << 13; bits < 1 << 14; bits++) {
      assertThat(Regex.matches(Integer.toBinaryString(bits), thirteenthLast, context()))
          .isEqualTo((bits & (1 << 12)) != 0);
    }
  }

  @Test
  void refusesARunawayBackReference() {
    Regex runaway = Regex.of("(a+)+\\1b", "");
    Context small = new Context(100_000, 100_000, 0);
    assertThrows(LimitExceededException.class, () -> Regex.matches("a".repeat(99), runaway, small));
  }

  @Test
  void refusesWhatWouldFillTheHeap() {
    Context small = new Context(1_000_000, 100_000, 0);
    String text = "a".repeat(10_000);
    assertThrows(LimitExceededException.class, () -> Regex.matches("", Regex.of(text, ""), small));
    assertThrows(
        LimitExceededException.class, () -> Regex.tokenize(text, Regex.of("a", ""), small));
    assertThrows(
        LimitExceededException.class, () -> Regex.replace(text, Regex.of("a", ""), text, small));
  }
}

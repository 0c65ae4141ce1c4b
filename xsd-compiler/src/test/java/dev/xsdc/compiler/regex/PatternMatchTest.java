package dev.xsdc.compiler.regex;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.regex.TestPatterns.XSD_10;
import static dev.xsdc.compiler.regex.TestPatterns.plan;

import dev.xsdc.compiler.automata.pattern.PatternAutomaton;
import dev.xsdc.runtime.spi.regex.TextPattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternMatchTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          # pattern :: a match :: no match
          '' :: '' :: a
          a| :: '' :: aa
          ^a$ :: ^a$ :: a
          a{0} :: '' :: a
          a{002,03} :: aaa :: aaaa
          (a{2})* :: aaaa :: aaa
          (a{2,3}){0,2} :: aaaaa :: a
          (a?){3}b :: ab :: aaaab
          [A-Z]{3} :: EUR :: EU
          .{2} :: 𝄞𝄞 :: 𝄞
          [\\s\\S]{2,3} :: 𝄞𝄞𝄞 :: 𝄞
          x[𝄀-𝄞] :: x𝄞 :: x𝄟
          [a-z-[aeiou-[e]]]+ :: bed :: bad
          [^a-c-[x]] :: y :: x
          [-a] :: - :: b
          [a-] :: - :: b
          [a-c--[b]] :: - :: b
          [a-c-x] :: - :: d
          [\\d-z] :: - :: y
          [\\--/] :: . :: 0
          [^^] :: a :: ^
          [a-[a]]? :: '' :: a
          \\d+ :: 1٣ :: ½
          \\w+ :: é$9 :: _
          \\W :: _ :: a
          \\i\\c* :: _a-1· :: -a
          \\I\\C :: 1! :: 1a
          \\p{Lu}\\P{Lu} :: 𝐀a :: AB
          \\p{C} :: ͸ :: a
          \\p{IsGreek}\\p{IsGreekandCoptic} :: αβ :: ab
          \\P{IsLatin-1Supplement} :: e :: é
          """)
  void matchesWholeValues(String pattern, String match, String other) {
    TextPattern matcher = plan(pattern).matcher();
    assertThat(matcher.matches(match)).isTrue();
    assertThat(matcher.matches(other)).isFalse();
  }

  @Test
  void dotExcludesOnlyLineEnds() {
    TextPattern dot = plan(".").matcher();
    assertThat(Stream.of("\n", "\r", "\t", "\u0085", "\u2028").filter(dot::matches))
        .containsExactly("\t", "\u0085", "\u2028");
  }

  @Test
  void anyFacetOfOneStepSuffices() {
    TextPattern matcher = plan("a+", "b").matcher();
    assertThat(Stream.of("aa", "b", "ab").filter(matcher::matches)).containsExactly("aa", "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[^x]+", "a[^x]", "(.*a.{40})?a[^x]"})
  void looksOnlyAtItsSlice(String pattern) {
    char[] text = "xa𝄞x".toCharArray();
    assertThat(plan(pattern).matcher().matches(text, 1, 4)).isTrue();
    assertThat(plan(pattern).matcher().matches(text, 1, 5)).isFalse();
  }

  @Test
  void blocksHaveTheBoundsOfTheirVersion() {
    assertThat(TestPatterns.compile(XSD_10, "\\p{IsSpecials}").plan().matcher().matches("\uFEFF"))
        .isTrue();
    assertThat(plan("\\p{IsSpecials}").matcher().matches("\uFEFF")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          # pattern :: unit :: fewest :: most
          a{70000,90000} :: a :: 70000 :: 90000
          (ab){600000,600001} :: ab :: 600000 :: 600001
          (a{1,300}){2,300} :: a :: 2 :: 90000
          (a{1,300}b?){2,300} :: a :: 2 :: 90000
          (\\w{1,2}\\s?){1,50000} :: x :: 1 :: 100000
          ((ab){50}c?){3,50} :: ababababab :: 30 :: 500
          """)
  void countsExactlyAtAnySize(String pattern, String unit, int fewest, int most) {
    TextPattern matcher = plan(pattern).matcher();
    assertThat(matcher.matches(unit.repeat(fewest - 1))).isFalse();
    assertThat(matcher.matches(unit.repeat(fewest))).isTrue();
    assertThat(matcher.matches(unit.repeat(most))).isTrue();
    assertThat(matcher.matches(unit.repeat(most + 1))).isFalse();
  }

  @Test
  void takesCountsThatNoTextReaches() {
    assertThat(plan("(ab){1,99999999999999999999}").matcher().matches("abab")).isTrue();
    assertThat(plan("(ab){99999999999999999999}").matcher().matches("abab")).isFalse();
    assertThat(plan("(a?b?){99999999999999999999}").matcher().matches("abab")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          [A-Z]{1,4000} :: Run
          (\\s|\\S)* :: Run
          [A-Z]{2}[0-9]{2}[a-zA-Z0-9]{1,30} :: Dfa
          ([a-z]+ ?)+[0-9] :: Dfa
          (a|b)*a(a|b){30} :: Nfa
          """)
  void choosesTheFastestForm(String pattern, String form) {
    assertThat(plan(pattern).automaton().getClass().getSimpleName()).isEqualTo(form);
  }

  @Test
  void aLongListOfWordsIsStillADfa() {
    String words =
        IntStream.range(0, 5000)
            .mapToObj(i -> Integer.toString(i * 7919, Character.MAX_RADIX))
            .collect(Collectors.joining("|", "(", ")"));
    PatternPlan plan = plan(words + "( " + words + ")*");
    assertThat(plan.automaton()).isInstanceOf(PatternAutomaton.Dfa.class);
    assertThat(plan.matcher().matches("63z 0 63z")).isTrue();
    assertThat(plan.matcher().matches("63z 1")).isFalse();
  }

  @Test
  void spellingDoesNotTellPlansApart() {
    assertThat(plan("[0-9]+")).isEqualTo(plan("([0-4]|[5-9]){1,}"));
    assertThat(plan("[0-9]+")).isNotEqualTo(plan("\\d+"));
  }
}

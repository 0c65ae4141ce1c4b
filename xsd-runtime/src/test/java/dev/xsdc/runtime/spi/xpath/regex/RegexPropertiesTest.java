package dev.xsdc.runtime.spi.xpath.regex;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.runtime.spi.xpath.op.Values.context;

import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compares with {@code java.util.regex}, on the part of the syntax where the two agree. */
class RegexPropertiesTest {
  @Property(seed = "1")
  void bothMatchersAgreeWithTheJdk(
      @ForAll("patterns") String pattern, @ForAll("texts") String text) {
    boolean expected = Pattern.compile(pattern).matcher(text).find();
    assertThat(Regex.matches(text, Regex.of(pattern, ""), context())).isEqualTo(expected);
    assertThat(new Backtracker(Program.compile(pattern, ""), text, context()).find(0))
        .isEqualTo(expected);
  }

  @Property(seed = "1")
  void replacesWhatTheJdkDoes(@ForAll("patterns") String pattern, @ForAll("texts") String text) {
    Assume.that(!Pattern.compile(pattern).matcher("").find());
    assertThat(Regex.replace(text, Regex.of(pattern, ""), "<$0>", context()))
        .isEqualTo(text.replaceAll(pattern, "<$0>"));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("ab\u00e9\u00fc").ofMaxLength(14);
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.of("%s", "^%s", "%s$", "^(%s)$")
        .flatMap(frame -> term(3).map(term -> frame.replace("%s", term)));
  }

  /** No loop has a body that can be empty: matchers differ in when they leave such a loop. */
  private static Arbitrary<String> term(int depth) {
    Arbitrary<String> atom = Arbitraries.of("a", "b", "\u00e9", ".", "[^a]", "[b\u00fc]");
    if (depth == 0) {
      return atom;
    }
    Arbitrary<String> part = term(depth - 1);
    Arbitrary<String> joint =
        Arbitraries.of("", "|", "?", "??", "*", "*?", "+", "+?", "{2}", "{0,2}", "{2,}", "{1,3}?");
    return Arbitraries.oneOf(
        List.of(
            atom, Combinators.combine(part, joint, part).as((a, j, b) -> "(" + a + ")" + j + b)));
  }
}

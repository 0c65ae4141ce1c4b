package dev.xsdc.compiler.xpath.reach;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.xpath.TypedExpression;
import dev.xsdc.compiler.xpath.XPathCompiler;
import dev.xsdc.compiler.xpath.loop.Screens;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The letters are: wanted, value, text nodes, name, scope, and $ for the variable; ? marks a
 * screen.
 */
class ReachTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          1 = 1                       # 0()
          @a and @b = 1               # 0() @a(w) @b(wv)
          count(a/b)                  # 0() a>1; 1() b>2; 2(w)
          a[2]/b                      # 0() a>1; 1(w) b>2; 2(w)
          a = 1                       # 0() a>1; 1(wv) *>1
          .//a/@b                     # 0() a>1 *>2; 1() @b(w) a>1 *>2; 2() a>1 *>2
          a/following-sibling::b      # 0() a>1 b>1; 1(w)
          a/../@b                     # 0() @b(w) a>1; 1(w)
          ../a or preceding-sibling::a # 0()
          a/text()                    # 0() a>1; 1(t)
          name(*)                     # 0() *>1; 1(wn)
          a[@b] # 0() a>1; 1(w) @b(w) ?0
          a[@b] and a # 0() a>1; 1(w) @b(w)
          a[../@b] # 0() @b(w) a>1; 1(w)
          in-scope-prefixes(.)        # 0(ns)
          for $x in a return $x/@b + 1 # 0() a>1; 1(w) @b(wv)
          """)
  void keepsOnlyWhatIsRead(String test, String expected) {
    assertThat(reach(test)).isEqualTo(expected);
  }

  @Test
  void keepsEverythingIfThePathsAreTooMany() {
    assertThat(reach("." + "/(a | b | c)".repeat(12)))
        .isEqualTo("0(vtns$) @*(wvn) *>1; 1(wvtns) @*(wvn) *>1");
  }

  private static String reach(String test) {
    TypedExpression typed = XPathCompiler.freeStanding(test, Map.of(), List.of(), null);
    return ReachAnalysis.of(List.of(typed.root()), Screens.in(typed.root(), typed.typing()))
        .toString();
  }
}

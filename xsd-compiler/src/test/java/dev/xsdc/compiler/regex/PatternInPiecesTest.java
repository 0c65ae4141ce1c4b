package dev.xsdc.compiler.regex;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.spi.regex.TextPattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternInPiecesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          [a-z]{2,4}          # ab/cd      # true  # -1
          [a-z]{2,4}          # a          # false # -1
          [a-z]{2,4}          # ab/cde/f   # false # 4
          [a-z]+              # ab//c1/d   # false # 3
          .{2}                # 𝄞/𝄞/𝄞      # false # 4
          (ab)+               # a/ba/b     # true  # -1
          (ab)+               # a/ba       # false # -1
          (ab)+               # a/bb/ab    # false # 2
          (ab){2,1000000}     # aba/b      # true  # -1
          (ab){2,1000000}     # ab         # false # -1
          (ab){2,1000000}     # aba/bb/ab  # false # 4
          """)
  void tellsWhereTheMatchFailed(String pattern, String pieces, boolean matches, long failedAt) {
    TextPattern.Run run = TestPatterns.plan(pattern).matcher().start();
    for (String piece : pieces.split("/", -1)) {
      run.feed(("<" + piece + ">").toCharArray(), 1, 1 + piece.length());
    }
    assertThat(run.matched()).isEqualTo(matches);
    assertThat(run.failedAt()).isEqualTo(failedAt);
  }
}

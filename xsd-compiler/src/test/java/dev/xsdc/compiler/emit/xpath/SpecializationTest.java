package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the schema gives types, the Java uses them. */
class SpecializationTest {
  private static String java(String test) {
    return String.join(
            "",
            Validators.generate(Sample.TYPES + Validators.asserting("e", "sample", test)).values())
        .replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          @min le @max           # self.attribute(N_MIN).longValue() <= self.attribute(N_MAX).longValue()
          count(line) mod 2 = 0  # (self.countChildren(N_LINE, context) % 2L) == 0L
          @code = 'a'            # "a".equals(Operands.string(self.attribute(N_CODE)))
          @code = ('a', 'b')     # Literals.strings('|', "a|b")
          matches(@code, '^a$')  # Regex REGEX_1 = Regex.of("^a$", "")
          number(@code) * 2 gt 1 # * 2d) > 1d
          substring(@code, 2, 1) = '' # StringFunctions.characterAt(
          count(line | ref) gt 1 # node2.isElement(N_LINE) || node2.isElement(N_REF)
          exists(line)           # return self.child(N_LINE, context) != null;
          """)
  void translates(String test, String expected) {
    assertThat(java(test)).contains(expected);
  }

  @Test
  void downwardPathsNeedNoSorting() {
    assertThat(java("count(line/sku) eq count(.//line/@id)")).doesNotContain("NodeSets");
  }
}

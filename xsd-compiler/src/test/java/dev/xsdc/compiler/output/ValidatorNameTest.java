package dev.xsdc.compiler.output;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorNameTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a..B",
        "a.int",
        "a.record",
        "java.util.A",
        "a.B$C",
        "a/B",
        "a.B_1",
        "a.B_Names",
        "a.String",
        "Override"
      })
  void refusesANameThatCouldNotCompileOrCouldClash(String name) {
    assertThrows(IllegalArgumentException.class, () -> new ValidatorName(name));
  }

  @ParameterizedTest
  @CsvSource({
    "B.java, true",
    "B_12.java, true",
    "B_Names2.java, true",
    "B_Other.java, false",
    "B2_1.java, false",
    "B.txt, false"
  })
  void knowsItsOwnFiles(String fileName, boolean own) {
    assertThat(new ValidatorName("a.B").owns(fileName)).isEqualTo(own);
  }
}

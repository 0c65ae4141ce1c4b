package dev.xsdc.runtime.spi.value;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationValueTest {
  @ParameterizedTest
  @CsvSource({
    "P14M, P1Y2M",
    "-PT90061.50S, -P1DT1H1M1.5S",
    "PT48H, P2D",
    "-P0Y, PT0S",
    "P1MT1M, P1MT1M"
  })
  void hasACanonicalForm(String text, String canonical) {
    assertThat(duration(text).format(Builtin.DURATION)).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource({
    "P1Y, P364D, 1",
    "P1Y, P365D, NaN",
    "P1Y, P366D, NaN",
    "P1Y, P367D, -1",
    "P1M, P27D, 1",
    "P1M, P31D, NaN",
    "-P1M, -P32D, 1",
    "P1D, PT24H, 0",
    "P400Y, P146097D, NaN"
  })
  void isPartlyOrdered(String a, String b, double order) {
    assertThat(duration(a).order(duration(b))).isEqualTo(order);
  }

  private static DurationValue duration(String text) {
    return (DurationValue) Lexical.parse(Builtin.DURATION, text, true);
  }
}

package dev.xsdc.runtime.spi.xpath.fn;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.runtime.spi.xpath.op.Values.atom;
import static dev.xsdc.runtime.spi.xpath.op.Values.atoms;
import static dev.xsdc.runtime.spi.xpath.op.Values.outcome;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          abcde, 1.5, 2.6, bcd
          abcde, 0, 3, ab
          abcde, -3, 5, a
          abcde, 4, 1e30, de
          abcde, NaN, 3, ''
          abcde, -Infinity, Infinity, ''
          a\uD834\uDD1Ec, 2, 1, \uD834\uDD1E
          """)
  void takesSubstringsByCodePoint(String text, double start, double length, String expected) {
    assertThat(StringFunctions.substring(text, start, length)).isEqualTo(expected);
  }

  @Test
  void translatesByTheFirstMention() {
    assertThat(StringFunctions.translate("a-b\uD834\uDD1E", "\uD834\uDD1Eaa-", "xy\uD834\uDD1F"))
        .isEqualTo("ybx");
  }

  @Test
  void findsALongPartThatOverlapsItself() {
    String part = "ab".repeat(100_000) + "c";
    assertThat(SubstringFunctions.substringBefore("abab" + part + "d", part)).isEqualTo("abab");
    assertThat(SubstringFunctions.contains("ab".repeat(500_000), part)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          decimal:2.5, decimal:3, decimal:2
          decimal:-2.5, decimal:-2, decimal:-2
          double:-0.5, double:-0, double:-0
          double:0.49999999999999994, double:0, double:0
          float:3.5, float:4, float:4
          double:INF, double:INF, double:INF
          byte:7, integer:7, integer:7
          """)
  void rounds(String number, String halfUp, String halfEven) {
    assertThat(outcome(() -> NumericFunctions.round(atom(number)))).isEqualTo(halfUp);
    assertThat(outcome(() -> NumericFunctions.roundHalfToEven(atom(number)))).isEqualTo(halfEven);
  }

  @ParameterizedTest
  @CsvSource({"-2, decimal:1200", "9999999999, decimal:1250", "-9999999999, decimal:0"})
  void roundsToAnyPlace(long places, String expected) {
    assertThat(outcome(() -> NumericFunctions.roundHalfToEven(atom("decimal:1250"), places)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          int:1 int:2, integer:3, decimal:1.5, int:2
          integer:5 float:1, float:6, float:3, float:5
          untypedAtomic:1 double:NaN integer:3, double:NaN, double:NaN, double:NaN
          dayTimeDuration:P1D dayTimeDuration:PT0S, dayTimeDuration:P1D, dayTimeDuration:PT12H, dayTimeDuration:P1D
          anyURI:b string:a, FORG0006, FORG0006, string:b
          integer:1 string:a, FORG0006, FORG0006, FORG0006
          duration:P1D, FORG0006, FORG0006, FORG0006
          , integer:0, null, null
          """)
  void aggregates(String values, String sum, String avg, String max) {
    assertThat(outcome(() -> AggregateFunctions.sum(atoms(values)))).isEqualTo(sum);
    assertThat(outcome(() -> AggregateFunctions.avg(atoms(values)))).isEqualTo(avg);
    assertThat(outcome(() -> AggregateFunctions.max(atoms(values)))).isEqualTo(max);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          date:2024-03-01+01:00, PT0S, date:2024-02-29Z
          time:10:00:00, -PT5H, time:10:00:00-05:00
          dateTime:2024-12-31T23:00:00Z, PT1H30M, dateTime:2025-01-01T00:30:00+01:30
          time:10:00:00, PT15H, FODT0003
          time:10:00:00, PT1S, FODT0003
          """)
  void adjustsToATimezone(String moment, String offset, String expected) {
    AtomicValue timezone = atom("dayTimeDuration:" + offset);
    assertThat(outcome(() -> DateFunctions.adjustToTimezone(atom(moment), timezone)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          d, x://h/a/b/c?q, anyURI:x://h/a/b/d
          '', x://h/a/b/c?q, anyURI:x://h/a/b/c?q
          ?r#f, x://h/a/b/c?q, anyURI:x://h/a/b/c?r#f
          ../../../d/., x://h/a/b/c, anyURI:x://h/d/
          //g/d, x://h/a, anyURI:x://g/d
          d e, x://h, anyURI:x://h/d e
          urn:d, b, anyURI:urn:d
          d, b, FORG0002
          d, urn:b, FORG0002
          %zz, x://h/, FORG0002
          """)
  void resolvesUris(String relative, String base, String expected) {
    assertThat(outcome(() -> UriFunctions.resolveUri(relative, base))).isEqualTo(expected);
  }

  @Test
  void escapesUris() {
    assertThat(UriFunctions.encodeForUri("a/\u00e9 ~")).isEqualTo("a%2F%C3%A9%20~");
    assertThat(UriFunctions.iriToUri("a/\u00e9 ~")).isEqualTo("a/%C3%A9%20~");
    assertThat(UriFunctions.escapeHtmlUri("a/\u00e9 ~")).isEqualTo("a/%C3%A9 ~");
  }

  @Test
  void mapsTheCaseOfLongText() {
    assertThat(StringFunctions.upperCase("\u00df".repeat(1_000_000)))
        .isEqualTo("SS".repeat(1_000_000));
    assertThat(StringFunctions.lowerCase("\u03a3\u039f\u03a3\u03a3 \ud801\udc00".repeat(500)))
        .isEqualTo("\u03c3\u03bf\u03c3\u03c2 \ud801\udc28".repeat(500));
  }

  @Test
  void refusesResultsThatWouldFillTheHeap() {
    Context small = new Context(100_000, 100_000, 0);
    String text = "a".repeat(10_000);
    List<AtomicValue> copies = Collections.nCopies(1_000_000, Atoms.string(text));
    assertThrows(
        LimitExceededException.class, () -> StringFunctions.stringToCodepoints(text, small));
    assertThrows(LimitExceededException.class, () -> StringFunctions.stringJoin(copies, "", small));
  }
}

package dev.xsdc.runtime.spi.xpath.op;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.runtime.spi.xpath.op.Values.atom;
import static dev.xsdc.runtime.spi.xpath.op.Values.atoms;
import static dev.xsdc.runtime.spi.xpath.op.Values.outcome;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          byte:127, ADD, byte:1, integer:128
          decimal:0.1, ADD, decimal:0.2, decimal:0.3
          long:9223372036854775807, MULTIPLY, int:2, integer:18446744073709551614
          integer:6, DIVIDE, integer:3, decimal:2
          decimal:1.00, DIVIDE, integer:3, decimal:0.333333333333333333
          integer:1, DIVIDE, integer:3, decimal:0.333333333333333333
          integer:1, DIVIDE, integer:1099511627776, decimal:0.0000000000009094947017729282379150390625
          integer:1, DIVIDE, integer:0, FOAR0001
          double:1, DIVIDE, integer:0, double:INF
          decimal:-7.5, INTEGER_DIVIDE, integer:2, integer:-3
          double:INF, INTEGER_DIVIDE, integer:2, FOAR0002
          decimal:-7.5, MODULO, integer:2, decimal:-1.5
          float:0.1, ADD, decimal:0.2, float:0.3
          untypedAtomic:2, MULTIPLY, integer:3, double:6
          string:2, MULTIPLY, integer:3, XPTY0004
          date:2024-01-31, ADD, yearMonthDuration:P1M, date:2024-02-29
          dayTimeDuration:PT2H, ADD, time:23:00:00+01:00, time:01:00:00+01:00
          dayTimeDuration:PT2H, SUBTRACT, time:23:00:00, XPTY0004
          time:23:00:00, ADD, yearMonthDuration:P1M, XPTY0004
          date:2024-03-01, SUBTRACT, date:2024-02-28+02:00, dayTimeDuration:P2DT2H
          date:2024-03-01, ADD, duration:P1D, XPTY0004
          decimal:1.5, MULTIPLY, yearMonthDuration:-P1M, yearMonthDuration:-P1M
          dayTimeDuration:PT10S, MULTIPLY, double:2.1, dayTimeDuration:PT21S
          dayTimeDuration:P1D, DIVIDE, dayTimeDuration:PT16H, decimal:1.5
          dayTimeDuration:P1D, DIVIDE, integer:0, FODT0002
          dayTimeDuration:P1D, MULTIPLY, double:NaN, FOCA0005
          """)
  void computes(String a, Arithmetic operator, String b, String expected) {
    assertThat(outcome(() -> operator.apply(atom(a), atom(b)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          decimal:1.1, EQ, float:1.1, true
          double:1.1, EQ, float:1.1, false
          double:-0, GE, integer:0, true
          double:NaN, GE, double:NaN, false
          double:NaN, NE, double:NaN, true
          untypedAtomic:10, LT, untypedAtomic:9, true
          untypedAtomic:10, LT, integer:9, false
          untypedAtomic:ten, LT, integer:9, FORG0001
          untypedAtomic:PT60M, LE, dayTimeDuration:PT1H, true
          string:\uFFFD, LT, string:\uD800\uDC00, true
          anyURI:a, EQ, token:a, true
          string:1, EQ, integer:1, XPTY0004
          dateTime:2024-01-01T12:00:00, EQ, dateTime:2024-01-01T13:00:00+01:00, true
          yearMonthDuration:P0M, EQ, dayTimeDuration:PT0S, true
          duration:P1D, LT, duration:P2D, XPTY0004
          gYear:2023, LT, gYear:2024, XPTY0004
          hexBinary:00, EQ, base64Binary:AA==, XPTY0004
          integer:1 integer:2, NE, integer:1, true
          , NE, integer:1, false
          """)
  void compares(String left, Comparison comparison, String right, String expected) {
    assertThat(outcome(() -> comparison.general(atoms(left), atoms(right)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          double:1e6, STRING, string:1.0E6
          double:999999.5, STRING, string:999999.5
          double:0.000001, STRING, string:0.000001
          double:-1.25e-7, STRING, string:-1.25E-7
          double:2e23, STRING, string:2.0E23
          float:0.1, STRING, string:0.1
          float:-0, STRING, string:-0
          decimal:01.500, UNTYPED_ATOMIC, untypedAtomic:1.5
          decimal:-17.89, INT, int:-17
          integer:256, UNSIGNED_BYTE, FORG0001
          double:INF, INTEGER, FOCA0002
          double:NaN, BOOLEAN, boolean:false
          boolean:true, DOUBLE, double:1
          string:1.0, INTEGER, FORG0001
          integer:1, NCNAME, FORG0001
          dateTime:2024-05-06T07:08:09Z, G_MONTH_DAY, gMonthDay:--05-06Z
          date:2024-05-06, DATE_TIME, dateTime:2024-05-06T00:00:00
          date:2024-05-06, DATE_TIME_STAMP, FORG0001
          date:2024-05-06, TIME, XPTY0004
          duration:P1Y2DT3H, DAY_TIME_DURATION, dayTimeDuration:P2DT3H
          hexBinary:FF, BASE64_BINARY, base64Binary:/w==
          anyURI:1, INTEGER, XPTY0004
          string:a, QNAME, XPTY0004
          """)
  void casts(String value, Builtin target, String expected) {
    assertThat(outcome(() -> Casts.cast(atom(value), target))).isEqualTo(expected);
    assertThat(Casts.castable(atom(value), target)).isEqualTo(expected.contains(":"));
  }

  @Test
  void boundsTheNumeralsThatItReads() {
    AtomicValue digits = Atoms.untyped("9".repeat(1_000_000));
    assertThat(outcome(() -> Casts.cast(digits, Builtin.INTEGER))).isEqualTo("FOCA0006");
  }

  @ParameterizedTest
  @CsvSource({
    "integer:1999999999, EQ, true",
    "untypedAtomic:77, EQ, true",
    "decimal:77.5, EQ, false",
    "double:NaN, LT, false",
    "integer:1, GT, false",
    "integer:2, GT, true",
    "string:1, EQ, XPTY0004"
  })
  void comparesWithALongRangeWithoutReadingIt(String value, Comparison comparison, String result) {
    assertThat(outcome(() -> comparison.general(atoms(value), oneTo(2_000_000_000))))
        .isEqualTo(result);
  }

  @Test
  void refusesARunawayRange() {
    assertThrows(LimitExceededException.class, () -> oneTo(99_999_999_999L));
    assertThrows(LimitExceededException.class, () -> Sequences.concat(oneTo(2_000_000_000)));
  }

  private static List<AtomicValue> oneTo(long last) {
    return Sequences.range(Atoms.integer(1), Atoms.integer(last), Values.context());
  }
}

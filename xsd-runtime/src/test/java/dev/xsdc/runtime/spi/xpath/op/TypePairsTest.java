package dev.xsdc.runtime.spi.xpath.op;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.xsdc.runtime.spi.xpath.op.Values.outcome;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Lexical;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every operator and cast on values of every primitive type, for laws that hold of all. */
class TypePairsTest {
  private static final List<AtomicValue> SAMPLES =
      Values.atoms(
          "untypedAtomic:1 untypedAtomic:P1D string: token:a anyURI:a boolean:false byte:-1"
              + " decimal:0 decimal:0.001 integer:99999999999999999999999 float:NaN float:1e38"
              + " double:-INF double:-0 double:4.9e-324 duration:-P1Y1D yearMonthDuration:P1M"
              + " dayTimeDuration:PT0S dayTimeDuration:-PT0.5S dateTime:-0001-12-31T24:00:00"
              + " dateTimeStamp:2024-02-29T01:02:03.4+14:00 date:99999999999-01-31 time:23:59:59Z"
              + " gYearMonth:2024-02 gYear:0000 gMonthDay:--02-29 gDay:---31 gMonth:--12-14:00"
              + " hexBinary:00FF base64Binary:AP8= QName:a NOTATION:a");

  static List<AtomicValue> samples() {
    return SAMPLES;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theResultOfACastIsAValueOfItsType(AtomicValue value) {
    for (Builtin target : Builtin.values()) {
      if (target.derivesFrom(Builtin.ANY_ATOMIC_TYPE) && Casts.castable(value, target)) {
        assertReadsBack(Casts.convert(value, target));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void arithmeticGivesAValueOrAnXPathError(AtomicValue a) {
    for (AtomicValue b : SAMPLES) {
      for (Arithmetic operator : Arithmetic.values()) {
        try {
          assertReadsBack(operator.compute(a, b));
        } catch (XPathException error) {
          assertThat(error.code()).matches("XPTY0004|FORG0001|FOAR000[12]|FODT0002|FOCA0005");
        }
      }
      assertThat(outcome(() -> Arithmetic.ADD.compute(a, b)))
          .isEqualTo(outcome(() -> Arithmetic.ADD.compute(b, a)));
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void comparisonsAreSymmetric(AtomicValue a) {
    for (AtomicValue b : SAMPLES) {
      assertThat(outcome(() -> Comparison.EQ.general(a, b)))
          .isEqualTo(outcome(() -> Comparison.EQ.general(b, a)));
      assertThat(outcome(() -> Comparison.LT.general(a, b)))
          .isEqualTo(outcome(() -> Comparison.GT.general(b, a)));
    }
  }

  private static void assertReadsBack(AtomicValue value) {
    Object read = Lexical.parse(value.type(), Canonical.string(value), true);
    assertWithMessage(Atoms.describe(value))
        .that(AtomOrder.areSame(value, new AtomicValue(value.type(), read)))
        .isTrue();
  }
}

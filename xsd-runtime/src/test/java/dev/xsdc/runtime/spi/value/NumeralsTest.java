package dev.xsdc.runtime.spi.value;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The tests on numerals in a buffer agree with the JDK's numbers. */
class NumeralsTest {
  /** Few different digits, so that two numerals are often near or equal. */
  @Provide
  Arbitrary<String> numerals() {
    Arbitrary<String> digits = Arbitraries.oneOf(digits(2), digits(25));
    return Combinators.combine(
            Arbitraries.of("", "+", "-"), digits, Arbitraries.of("", "."), digits)
        .filter((sign, whole, point, fraction) -> !(whole + fraction).isEmpty())
        .as((sign, whole, point, fraction) -> sign + whole + point + fraction);
  }

  private static Arbitrary<String> digits(int most) {
    return Arbitraries.strings().withChars("0019").ofMaxLength(most);
  }

  @Property(seed = "1")
  void comparesAsBigDecimalDoes(
      @ForAll("numerals") String numeral, @ForAll("numerals") String bound) {
    int order =
        Decimals.compare(numeral.toCharArray(), 0, numeral.length(), Decimals.canonical(bound));
    assertThat(Integer.signum(order))
        .isEqualTo(new BigDecimal(numeral).compareTo(new BigDecimal(bound)));
  }

  @Property(seed = "1")
  void hasTheCanonicalFormAndDigitsOfBigDecimal(
      @ForAll("numerals") String numeral,
      @ForAll @IntRange(min = 1, max = 30) int total,
      @ForAll @IntRange(max = 10) int fraction) {
    BigDecimal value = new BigDecimal(numeral).stripTrailingZeros();
    int scale = Math.max(0, value.scale());
    boolean fits = scale <= Math.min(fraction, total) && value.setScale(scale).precision() <= total;

    assertThat(Decimals.canonical(numeral)).isEqualTo(value.toPlainString());
    assertThat(
            Decimals.hasAtMostDigits(numeral.toCharArray(), 0, numeral.length(), total, fraction))
        .isEqualTo(fits);
  }

  @Property(seed = "1")
  void comparesWithANearBoundAsTheParsedValueDoes(
      @ForAll("numerals") String mantissa,
      @ForAll @IntRange(min = -340, max = 340) int exponent,
      @ForAll boolean single) {
    String numeral = mantissa + "e" + (single ? exponent / 6 : exponent);
    double value = single ? Float.parseFloat(numeral) : Double.parseDouble(numeral);
    double step = single ? Math.ulp((float) value) : Math.ulp(value);
    for (double bound : new double[] {value, value - step, value + step, value / 2, -value, 0}) {
      double proxy = Floats.against(numeral.toCharArray(), 0, numeral.length(), bound, single);
      assertWithMessage("%s against %s", numeral, bound)
          .that(List.of(proxy < bound, proxy > bound))
          .isEqualTo(List.of(value < bound, value > bound));
    }
  }

  @Property(seed = "1")
  void acceptsTheBase64OfAnyOctets(@ForAll byte[] octets) {
    String text = Base64.getMimeEncoder(8, new byte[] {'\n'}).encodeToString(octets);

    assertThat(Binaries.base64Length(text.toCharArray(), 0, text.length()))
        .isEqualTo(octets.length);
    assertThat(Lexical.parse(Builtin.BASE64_BINARY, text, true)).isEqualTo(new BinaryValue(octets));
  }

  @Property(seed = "1")
  void isWellInsideOnlyWhatIsInside(
      @ForAll("numerals") String numeral,
      @ForAll @IntRange(min = -20, max = 20) int low,
      @ForAll @IntRange(min = -20, max = 20) int high) {
    BigDecimal value = new BigDecimal(numeral);
    BigDecimal whole = new BigDecimal(value.toBigInteger());
    boolean isInside = Decimals.isWellInside(numeral.toCharArray(), 0, numeral.length(), low, high);

    assertThat(isInside).isEqualTo(isBetween(whole, low, high));
    assertThat(!isInside || isBetween(value, low, high)).isTrue();
  }

  private static boolean isBetween(BigDecimal value, int low, int high) {
    return value.compareTo(BigDecimal.valueOf(low)) > 0
        && value.compareTo(BigDecimal.valueOf(high)) < 0;
  }
}

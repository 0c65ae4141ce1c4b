package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.source.XmlElement;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The minOccurs and maxOccurs of an element whose attributes have been checked.
 *
 * @param max null for unbounded
 */
public record Occurrences(BigInteger min, @Nullable BigInteger max) {
  private static final int SHORT_NUMERAL = 1000;

  public static Occurrences of(XmlElement particle) {
    String max = particle.token("maxOccurs", "1");
    return new Occurrences(
        number(particle.token("minOccurs", "1")), max.equals("unbounded") ? null : number(max));
  }

  /** By halves, since a bound may have any length and BigInteger parses in quadratic time. */
  private static BigInteger number(String digits) {
    if (digits.length() <= SHORT_NUMERAL) {
      return new BigInteger(digits);
    }
    int middle = digits.length() / 2;
    return number(digits.substring(0, middle))
        .multiply(BigInteger.TEN.pow(digits.length() - middle))
        .add(number(digits.substring(middle)));
  }

  public boolean isOnce() {
    return min.equals(BigInteger.ONE) && BigInteger.ONE.equals(max);
  }

  public boolean isNever() {
    return BigInteger.ZERO.equals(max);
  }
}

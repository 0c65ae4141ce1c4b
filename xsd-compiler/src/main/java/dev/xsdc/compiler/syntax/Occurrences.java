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
  public static Occurrences of(XmlElement particle) {
    String max = particle.token("maxOccurs", "1");
    return new Occurrences(
        number(particle.token("minOccurs", "1")), max.equals("unbounded") ? null : number(max));
  }

  private static BigInteger number(String digits) {
    return digits.equals("1") ? BigInteger.ONE : new BigInteger(digits);
  }

  public boolean isOnce() {
    return min.equals(BigInteger.ONE) && BigInteger.ONE.equals(max);
  }

  public boolean isNever() {
    return BigInteger.ZERO.equals(max);
  }
}

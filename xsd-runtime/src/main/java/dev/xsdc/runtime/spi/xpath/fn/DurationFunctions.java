package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.xpath.op.Arithmetic;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The components of a duration in its canonical form (10.5). Each has the sign of the whole. */
public final class DurationFunctions {
  private static final int YEAR = 12;
  private static final int DAY = 86_400;
  private static final int HOUR = 3600;
  private static final int MINUTE = 60;

  private DurationFunctions() {}

  public static @Nullable AtomicValue years(@Nullable AtomicValue duration) {
    return duration == null ? null : whole(allMonths(duration), YEAR);
  }

  public static @Nullable AtomicValue months(@Nullable AtomicValue duration) {
    return duration == null ? null : whole(rest(allMonths(duration), YEAR), 1);
  }

  public static @Nullable AtomicValue days(@Nullable AtomicValue duration) {
    return duration == null ? null : whole(allSeconds(duration), DAY);
  }

  public static @Nullable AtomicValue hours(@Nullable AtomicValue duration) {
    return duration == null ? null : whole(rest(allSeconds(duration), DAY), HOUR);
  }

  public static @Nullable AtomicValue minutes(@Nullable AtomicValue duration) {
    return duration == null ? null : whole(rest(allSeconds(duration), HOUR), MINUTE);
  }

  public static @Nullable AtomicValue seconds(@Nullable AtomicValue duration) {
    return duration == null ? null : Atoms.decimal(rest(allSeconds(duration), MINUTE));
  }

  private static BigDecimal allMonths(AtomicValue duration) {
    return new BigDecimal(((DurationValue) duration.value()).months());
  }

  private static BigDecimal allSeconds(AtomicValue duration) {
    return ((DurationValue) duration.value()).seconds();
  }

  private static AtomicValue whole(BigDecimal amount, int unit) {
    return Atoms.integer(Arithmetic.INTEGER_DIVIDE.decimals(amount, BigDecimal.valueOf(unit)));
  }

  private static BigDecimal rest(BigDecimal amount, int unit) {
    return Arithmetic.MODULO.decimals(amount, BigDecimal.valueOf(unit));
  }
}

package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.BinaryValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import javax.xml.namespace.QName;

/**
 * Compares atomic values of one family. The order is total, for sorting and searching: it puts NaN
 * last and ranks even names and binary values. {@link Comparison} says what XPath makes of it.
 */
public final class AtomOrder implements Comparator<AtomicValue> {
  public static final AtomOrder INSTANCE = new AtomOrder();

  private AtomOrder() {}

  /** Two values can be tested for equality if they are of the same family. */
  public static Builtin family(AtomicValue atom) {
    return atom.value() instanceof String
        ? Builtin.STRING
        : Atoms.isNumeric(atom) ? Builtin.DOUBLE : atom.type().primitive();
  }

  static Builtin family(Builtin type) {
    return switch (type.primitive()) {
      case UNTYPED_ATOMIC, STRING, ANY_URI -> Builtin.STRING;
      case DECIMAL, FLOAT, DOUBLE -> Builtin.DOUBLE;
      default -> type.primitive();
    };
  }

  /** Whether XPath has {@code lt} for two values of one family. */
  public static boolean isOrdered(AtomicValue a, AtomicValue b) {
    Builtin family = family(a);
    return family == Builtin.STRING
        || family == Builtin.DOUBLE
        || family == Builtin.BOOLEAN
        || family == Builtin.DATE
        || family == Builtin.DATE_TIME
        || family == Builtin.TIME
        || (family == Builtin.DURATION && a.type() == b.type() && a.type() != Builtin.DURATION);
  }

  /** Equality for {@code fn:deep-equal} and its kin, to which NaN is the same as NaN. */
  public static boolean areSame(AtomicValue a, AtomicValue b) {
    return a.value() instanceof String text
        ? text.equals(b.value())
        : family(a) == family(b) && INSTANCE.compare(a, b) == 0;
  }

  @Override
  public int compare(AtomicValue first, AtomicValue second) {
    Object a = first.value();
    Object b = second.value();
    if (a instanceof String text) {
      return Collations.compare(text, (String) b);
    } else if (a instanceof Number number) {
      return compareNumbers(number, (Number) b);
    } else if (a instanceof Boolean truth) {
      return truth.compareTo((Boolean) b);
    } else if (a instanceof DateTimeValue moment) {
      return moment.instant(0).compareTo(((DateTimeValue) b).instant(0));
    } else if (a instanceof DurationValue x && b instanceof DurationValue y) {
      int months = x.months().compareTo(y.months());
      return months != 0 ? months : x.seconds().compareTo(y.seconds());
    } else if (a instanceof QName x && b instanceof QName y) {
      int local = x.getLocalPart().compareTo(y.getLocalPart());
      return local != 0 ? local : x.getNamespaceURI().compareTo(y.getNamespaceURI());
    }
    return Arrays.compare(((BinaryValue) a).bytes(), ((BinaryValue) b).bytes());
  }

  private static int compareNumbers(Number a, Number b) {
    // Adding zero makes a negative zero positive.
    if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
      return x.compareTo(y);
    } else if (a instanceof Double || b instanceof Double) {
      return Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
    }
    return Float.compare(a.floatValue() + 0.0f, b.floatValue() + 0.0f);
  }
}

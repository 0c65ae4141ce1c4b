package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.BinaryValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.DurationValue;
import java.math.BigDecimal;
import java.util.List;

/**
 * Maps values to strings that are equal just if the values are equal or identical. A string stands
 * for itself. All other keys have a character that XML forbids, so that they cannot meet one.
 */
final class Keys {
  private static final String NOT_A_STRING = "\0";
  private static final char ITEM_END = '\uFFFF';

  private Keys() {}

  /** A list of one item has the key of that item. */
  static String of(List<AtomicValue> items) {
    return items.size() == 1 ? of(items.get(0)) : ofList(items);
  }

  static String ofList(List<AtomicValue> items) {
    StringBuilder key = new StringBuilder().append(ITEM_END);
    for (AtomicValue item : items) {
      key.append(of(item)).append(ITEM_END);
    }
    return key.toString();
  }

  /** The key of a value of a primitive type, from a form that all equal values share. */
  @SuppressWarnings("EnumOrdinal") // Generated code carries the version of the runtime.
  static String of(Builtin primitive, String form) {
    // The special types precede xs:string, and their values count as strings.
    return primitive.compareTo(Builtin.STRING) <= 0
        ? form
        : NOT_A_STRING + (char) ('A' + primitive.ordinal()) + form;
  }

  private static String of(AtomicValue item) {
    return of(item.type().primitive(), form(item.value()));
  }

  private static String form(Object value) {
    if (value instanceof String string) {
      return string;
    } else if (value instanceof BigDecimal decimal) {
      return Decimals.canonical(decimal);
    } else if (value instanceof Number number) {
      // Adding zero makes the two zeros one. The bits print alike on every JDK; digits do not.
      return Long.toHexString(Double.doubleToLongBits(number.doubleValue() + 0.0));
    } else if (value instanceof DateTimeValue moment) {
      return Decimals.canonical(moment.instant(0)).concat(moment.hasTimezone() ? "Z" : "");
    } else if (value instanceof DurationValue duration) {
      return duration.format(Builtin.DURATION);
    } else if (value instanceof BinaryValue binary) {
      return binary.base64();
    }
    return value.toString();
  }
}

package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.InfosetNode;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.BinaryValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns values into the JDK's classes; see {@link InfosetNode#typedValue()}. */
final class JavaValues {
  private JavaValues() {}

  static Object of(SimpleValue value) {
    if (!value.isList()) {
      return of(value.items().get(0));
    }
    List<Object> items = new ArrayList<>();
    for (AtomicValue item : value.items()) {
      items.add(of(item));
    }
    return Collections.unmodifiableList(items);
  }

  private static Object of(AtomicValue atom) {
    Object value = atom.value();
    if (value instanceof BigDecimal number && atom.type() != Builtin.DECIMAL) {
      return number.toBigIntegerExact();
    } else if (value instanceof BinaryValue binary) {
      return binary.bytes().clone();
    } else if (value instanceof DateTimeValue moment) {
      return new Moment(moment, atom.type());
    } else if (value instanceof DurationValue duration) {
      return new Span(duration, atom.type());
    }
    return value;
  }
}

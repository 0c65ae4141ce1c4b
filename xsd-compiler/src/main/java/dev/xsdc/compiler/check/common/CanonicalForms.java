package dev.xsdc.compiler.check.common;

import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.xpath.op.Canonical;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The canonical representations of XSD 1.0, which differ from XPath's for numbers and times. */
final class CanonicalForms {
  private CanonicalForms() {}

  /** The canonical form of a value; one that has none keeps its normalized text. */
  static String of(SimpleValue value) {
    List<String> forms = new ArrayList<>();
    for (AtomicValue item : value.items()) {
      String form = of(item);
      if (form == null) {
        return value.normalized();
      }
      forms.add(form);
    }
    return String.join(" ", forms);
  }

  private static @Nullable String of(AtomicValue item) {
    return switch (item.type().primitive()) {
      case BOOLEAN, HEX_BINARY -> Canonical.string(item);
      case DECIMAL -> decimal(Canonical.string(item), item.type());
      case FLOAT, DOUBLE ->
          Double.isFinite(((Number) item.value()).doubleValue())
              ? scientific(Canonical.string(item))
              : null;
      case DATE_TIME, TIME -> inUtc((DateTimeValue) item.value()).format(item.type());
      default -> null;
    };
  }

  private static String decimal(String digits, Builtin type) {
    return type == Builtin.DECIMAL && !digits.contains(".") ? digits + ".0" : digits;
  }

  private static String scientific(String text) {
    BigDecimal number = new BigDecimal(text).stripTrailingZeros();
    String digits = number.unscaledValue().abs().toString();
    return (number.signum() < 0 ? "-" : "")
        + (digits.charAt(0) + "." + (digits.length() == 1 ? "0" : digits.substring(1)))
        + ("E" + (digits.length() - 1 - number.scale()));
  }

  private static DateTimeValue inUtc(DateTimeValue moment) {
    return moment.hasTimezone() ? DateTimeValue.ofLocalSeconds(moment.instant(0), 0) : moment;
  }
}

package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.wording.Suggestions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import javax.xml.namespace.QName;

/** Makes atomic values from Java values, and tells their families apart. */
public final class Atoms {
  public static final AtomicValue TRUE = new AtomicValue(Builtin.BOOLEAN, true);
  public static final AtomicValue FALSE = new AtomicValue(Builtin.BOOLEAN, false);

  private Atoms() {}

  public static AtomicValue string(String value) {
    return new AtomicValue(Builtin.STRING, value);
  }

  public static AtomicValue untyped(String value) {
    return new AtomicValue(Builtin.UNTYPED_ATOMIC, value);
  }

  public static AtomicValue anyUri(String value) {
    return new AtomicValue(Builtin.ANY_URI, value);
  }

  public static AtomicValue bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static AtomicValue integer(long value) {
    return integer(BigDecimal.valueOf(value));
  }

  public static AtomicValue integer(BigDecimal value) {
    return new AtomicValue(Builtin.INTEGER, value);
  }

  public static AtomicValue decimal(BigDecimal value) {
    return new AtomicValue(Builtin.DECIMAL, value);
  }

  public static AtomicValue ofDouble(double value) {
    return new AtomicValue(Builtin.DOUBLE, value);
  }

  public static AtomicValue ofFloat(float value) {
    return new AtomicValue(Builtin.FLOAT, value);
  }

  public static AtomicValue qName(QName value) {
    return new AtomicValue(Builtin.QNAME, value);
  }

  public static AtomicValue dayTimeDuration(BigDecimal seconds) {
    return new AtomicValue(Builtin.DAY_TIME_DURATION, new DurationValue(BigInteger.ZERO, seconds));
  }

  public static AtomicValue yearMonthDuration(BigInteger months) {
    return new AtomicValue(Builtin.YEAR_MONTH_DURATION, new DurationValue(months, BigDecimal.ZERO));
  }

  /** The XDM representation of a value: one of the special types is untyped (XDM 3.3.1.2). */
  public static List<AtomicValue> of(SimpleValue value) {
    Builtin type = value.isList() ? null : value.items().get(0).type();
    return type == Builtin.ANY_SIMPLE_TYPE || type == Builtin.ANY_ATOMIC_TYPE
        ? List.of(untyped(value.normalized()))
        : value.items();
  }

  public static boolean isNumeric(AtomicValue atom) {
    return atom.value() instanceof Number;
  }

  public static boolean isInteger(AtomicValue atom) {
    return atom.value() instanceof BigDecimal && atom.type() != Builtin.DECIMAL;
  }

  public static boolean isUntyped(AtomicValue atom) {
    return atom.type() == Builtin.UNTYPED_ATOMIC;
  }

  public static boolean isNaN(AtomicValue atom) {
    return (atom.value() instanceof Double d && d.isNaN())
        || (atom.value() instanceof Float f && f.isNaN());
  }

  /** An item for an error message, such as {@code the xs:date "2001-02-03"}. */
  public static String describe(Item item) {
    return item instanceof AtomicValue atom
        ? "the xs:" + atom.type().localName() + " " + Suggestions.quote(Canonical.string(atom))
        : "a node";
  }
}

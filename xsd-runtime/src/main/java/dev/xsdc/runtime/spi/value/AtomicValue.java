package dev.xsdc.runtime.spi.value;

/**
 * A value, labelled with the nearest built-in ancestor of its type.
 *
 * <p>The class of {@code value} follows from the primitive type: {@code String} (string, anyURI,
 * untypedAtomic), {@code Boolean}, {@code BigDecimal} (decimal and every integer type), {@code
 * Float}, {@code Double}, {@code QName} (QName, NOTATION), {@code DateTimeValue} (the eight date
 * and time types), {@code DurationValue} and {@code BinaryValue}.
 */
public record AtomicValue(Builtin type, Object value) implements Item {}

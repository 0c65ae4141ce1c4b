package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.AtomicValue;
import java.util.List;

/**
 * Valid text and its value.
 *
 * @param items one, unless this is a list
 * @param memberIndex which of a union's basic members gave the value, counted depth first through
 *     nested unions; -1 if the type is no union
 */
public record SimpleValue(
    String normalized, List<AtomicValue> items, boolean isList, int memberIndex) {
  /** A string that two values share just if they are equal or identical, as XSD defines that. */
  public String key() {
    return Keys.of(items);
  }
}

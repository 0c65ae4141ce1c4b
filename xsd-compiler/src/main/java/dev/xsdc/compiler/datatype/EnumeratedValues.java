package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.runtime.spi.datatype.EnumerationRule;
import dev.xsdc.runtime.spi.datatype.FacetRule;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.datatype.StringSet;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The enumeration facets of one step of derivation. The types that inherit them share it. */
public final class EnumeratedValues {
  private final List<String> written;
  private final @Nullable List<String> keys;
  private final Location location;

  EnumeratedValues(List<SimpleValue> values, boolean textual, Location location) {
    written = values.stream().map(SimpleValue::normalized).distinct().toList();
    keys = textual ? null : values.stream().map(SimpleValue::key).distinct().toList();
    this.location = location;
  }

  /** The values as the schema has them, normalized. */
  public List<String> written() {
    return written;
  }

  /** Their keys; null if a value is no more than its normalized text. */
  public @Nullable List<String> keys() {
    return keys;
  }

  /** That of the first value. */
  public Location location() {
    return location;
  }

  /** The argument from which a {@link StringSet} makes these strings. */
  public static String pack(List<String> strings) {
    BitSet used = new BitSet();
    strings.forEach(string -> string.chars().forEach(used::set));
    // The last resort is no XML character, and keys do not use it.
    char separator =
        (char) "|,;~\uFFFE".chars().filter(c -> !used.get(c)).findFirst().orElseThrow();
    StringBuilder packed = new StringBuilder();
    strings.forEach(string -> packed.append(separator).append(string));
    return packed.toString();
  }

  FacetRule rule() {
    StringSet values = new StringSet(pack(written));
    return keys == null
        ? EnumerationRule.of(values)
        : EnumerationRule.of(values, new StringSet(pack(keys)));
  }
}

package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.AtomicValue;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The facet enumeration. */
public final class EnumerationRule extends FacetRule {
  private static final int VALUES_SHOWN = 8;

  private final StringSet written;
  private final @Nullable StringSet keys;

  private EnumerationRule(StringSet written, @Nullable StringSet keys) {
    this.written = written;
    this.keys = keys;
  }

  /** For types whose values are their normalized text. */
  public static FacetRule of(StringSet values) {
    return new EnumerationRule(values, null);
  }

  /** For other types: the values as the schema has them, and their {@link SimpleValue#key}s. */
  public static FacetRule of(StringSet written, StringSet keys) {
    return new EnumerationRule(written, keys);
  }

  @Override
  public boolean allows(SimpleValue value, ValueContext context) {
    if (keys == null) {
      return written.contains(value.normalized());
    }
    // The compiler cannot evaluate assertions, so it may have taken the key from the wrong member.
    return keys.contains(value.key())
        || (value.memberIndex() >= 0 && !hasNames(value) && written.contains(value.normalized()));
  }

  private static boolean hasNames(SimpleValue value) {
    for (AtomicValue item : value.items()) {
      if (item.value() instanceof QName) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Fault fault(SimpleValue value, ValueContext context) {
    List<String> values = written.toList();
    int shown = values.size() <= VALUES_SHOWN + 2 ? values.size() : VALUES_SHOWN;
    StringBuilder demand = new StringBuilder(values.size() > 2 ? "be one of " : "be ");
    for (int i = 0; i < shown; i++) {
      demand.append(i == 0 ? "" : i == values.size() - 1 ? " or " : ", ");
      demand.append(Suggestions.quote(values.get(i)));
    }
    if (shown < values.size()) {
      demand.append(" or ").append(values.size() - shown).append(" more");
    }
    return Fault.of(
        "cvc-enumeration-valid",
        demand.toString(),
        Fault.is(value.normalized()),
        hint(value, values));
  }

  private String hint(SimpleValue value, List<String> values) {
    Object first = value.isList() ? "" : value.items().get(0).value();
    if (first instanceof QName name && written.contains(value.normalized())) {
      return "Here that name is in the namespace "
          + Suggestions.quote(name.getNamespaceURI())
          + ", unlike the schema's";
    }
    // A number or a date that is spelled like another is no slip for it.
    boolean spelled = first instanceof String || first instanceof QName;
    return spelled ? Suggestions.offer(Suggestions.nearest(value.normalized(), values)) : "";
  }
}

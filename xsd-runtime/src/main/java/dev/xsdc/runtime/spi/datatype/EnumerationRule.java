package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The facet enumeration. */
public final class EnumerationRule extends FacetRule {
  private static final int VALUES_SHOWN = 8;
  private static final int VALUES_AS_DATA = 100;
  private static final int VALUES_COMPARED = 2000;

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
    int size = written.size();
    List<String> shown = written.first(size <= VALUES_SHOWN + 2 ? size : VALUES_SHOWN);
    StringBuilder demand = new StringBuilder(size > 2 ? "be one of " : "be ");
    for (int i = 0; i < shown.size(); i++) {
      demand
          .append(i == 0 ? "" : i == size - 1 ? " or " : ", ")
          .append(Suggestions.quote(shown.get(i)));
    }
    if (shown.size() < size) {
      demand.append(" or ").append(size - shown.size()).append(" more");
    }
    return Fault.of(
            "cvc-enumeration-valid", demand.toString(), Fault.is(value.normalized()), hint(value))
        .with(Map.of("facet", List.of("enumeration")))
        .with(Map.of("expected", written.first(Math.min(size, VALUES_AS_DATA))));
  }

  private String hint(SimpleValue value) {
    String text = value.normalized();
    Object first = value.isList() ? text : value.items().get(0).value();
    if (first instanceof QName name && written.contains(text)) {
      return "Here that name is in the namespace "
          + Suggestions.quote(name.getNamespaceURI())
          + ", unlike the schema's";
    }
    // A number or a date that is spelled like another is no slip for it.
    boolean spelled = first instanceof String || first instanceof QName;
    return spelled && text.length() <= Suggestions.LONGEST_COMPARED
        ? Suggestions.offer(nearest(text))
        : "";
  }

  /** In a very long list, only a slip of case or spacing is looked for. */
  private @Nullable String nearest(String text) {
    if (written.size() <= VALUES_COMPARED) {
      return Suggestions.nearest(text, written.first(written.size()));
    }
    for (String variant : Suggestions.variants(text)) {
      if (written.contains(variant)) {
        return variant;
      }
    }
    return null;
  }
}

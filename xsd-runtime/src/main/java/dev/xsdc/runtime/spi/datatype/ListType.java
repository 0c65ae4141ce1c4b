package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** A list type, without the facets that may restrict it. */
public final class ListType extends SimpleType {
  public static final SimpleType NMTOKENS = new ListType(BuiltinType.NMTOKEN, 1);
  public static final SimpleType IDREFS = new ListType(BuiltinType.IDREF, 1);
  public static final SimpleType ENTITIES = new ListType(BuiltinType.ENTITY, 1);

  private final SimpleType itemType;
  private final int minLength;

  private ListType(SimpleType itemType, int minLength) {
    this.itemType = itemType;
    this.minLength = minLength;
  }

  public static SimpleType of(SimpleType itemType) {
    return new ListType(itemType, 0);
  }

  @Override
  public boolean accepts(char[] text, int start, int end, ValueContext context) {
    return itemType.countItems(text, start, end, context) >= minLength;
  }

  @Override
  public boolean acceptsEverything() {
    return itemType.acceptsEverything();
  }

  @Override
  public Fault diagnose(String text, ValueContext context) {
    char[] chars = text.toCharArray();
    int i = Whitespace.skipLeading(chars, 0, chars.length);
    for (int position = 1; i < chars.length; position++) {
      int end = Whitespace.next(chars, i, chars.length);
      if (!itemType.accepts(chars, i, end, context)) {
        return itemType.diagnose(text.substring(i, end), context).inItem(position);
      }
      i = Whitespace.skipLeading(chars, end, chars.length);
    }
    return LengthRule.min(minLength).fault(value(text, context), context);
  }

  @Override
  public SimpleValue value(String text, ValueContext context) {
    String normalized = Whitespace.collapse(text);
    List<AtomicValue> items = new ArrayList<>();
    int limit = context.limit(Limit.LIST_ITEMS);
    for (int start = 0; start < normalized.length(); ) {
      int space = normalized.indexOf(' ', start);
      int end = space < 0 ? normalized.length() : space;
      if (items.size() == limit) {
        throw Limit.LIST_ITEMS.exceeded(limit);
      }
      items.add(itemType.value(normalized.substring(start, end), context).items().get(0));
      start = end + 1;
    }
    return new SimpleValue(normalized, items, true, -1);
  }
}

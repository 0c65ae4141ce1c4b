package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import org.jspecify.annotations.Nullable;

/** A simple type definition. It is immutable, and takes text as written, before normalization. */
public abstract class SimpleType {
  SimpleType() {}

  /** Whether the text is valid. This is the hot path: it does not change the buffer. */
  public abstract boolean accepts(char[] text, int start, int end, ValueContext context);

  /** The same for a string. */
  public final boolean accepts(String text, ValueContext context) {
    return acceptsEverything() || accepts(text.toCharArray(), 0, text.length(), context);
  }

  /** Why text that this type does not accept is wrong. */
  public abstract Fault diagnose(String text, ValueContext context);

  /** The value of text that this type accepts. */
  public abstract SimpleValue value(String text, ValueContext context);

  /** A string that two valid texts share just if their values match in a key. */
  public String key(String text, ValueContext context) {
    SimpleValue value = value(text, context);
    // Only XSD 1.1 (3.11.4) lets a list of one item equal that item; see 3.11.1 of XSD 1.0.
    return value.isList() && !context.xsd11() ? Keys.ofList(value.items()) : value.key();
  }

  /** Writes the {@link #key} of valid text. */
  public void writeKey(char[] text, int start, int end, ValueContext context, KeyWriter out) {
    out.append(key(new String(text, start, end - start), context));
  }

  /** Whether valid text is known to be its own {@link #key}. */
  public boolean isOwnKey(char[] text, int start, int end) {
    return false;
  }

  /** Begins to check a value that comes in pieces; null if this type needs it whole. */
  public @Nullable ValueStream stream() {
    return null;
  }

  /** Whether no text can be wrong, so that it need not be kept. */
  public boolean acceptsEverything() {
    return false;
  }

  /** The nearest built-in ancestor of an atomic type; {@code anySimpleType} for any other. */
  public Builtin builtin() {
    return Builtin.ANY_SIMPLE_TYPE;
  }

  /** How many basic members this type adds to a union. */
  int memberCount() {
    return 1;
  }

  /** The number of items in a list of this type, or -1 if one is not valid. */
  public int countItems(char[] text, int start, int end, ValueContext context) {
    int count = 0;
    for (int i = Whitespace.skipLeading(text, start, end); i < end; count++) {
      int itemEnd = Whitespace.next(text, i, end);
      if (!accepts(text, i, itemEnd, context)) {
        return -1;
      }
      i = Whitespace.skipLeading(text, itemEnd, end);
    }
    return count;
  }
}

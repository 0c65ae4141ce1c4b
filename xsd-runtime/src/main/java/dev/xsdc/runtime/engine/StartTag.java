package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.input.BufferedAttributes;
import dev.xsdc.runtime.spi.AttributeCheck;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The attributes of the start tag at hand, with their names looked up. */
final class StartTag implements AttributeCheck.Value {
  private static final int KEPT_LENGTH = 4096;

  private final Run run;
  private @Nullable Attributes source;
  private int[] nameIds = new int[16];
  private int[] symbols = new int[16];
  private char[] buffer = new char[256];
  private int sizeLimit;
  private int lengthLimit;

  int size;

  /** The roles of all the names together. */
  int roles;

  /** The index of the attribute that {@link #is} tests. */
  int current;

  StartTag(Run run) {
    this.run = run;
  }

  void begin() {
    sizeLimit = run.options.limit(Limit.ATTRIBUTES);
    lengthLimit = run.options.limit(Limit.VALUE_LENGTH);
  }

  @SuppressWarnings("ReferenceEquality") // Parsers reuse one object, which saves a write barrier.
  void read(Attributes attributes) {
    int count = attributes.getLength();
    size = count;
    roles = Name.ORDINARY;
    if (count == 0) {
      return;
    }
    if (count > sizeLimit) {
      throw Limit.ATTRIBUTES.exceeded(sizeLimit);
    }
    if (source != attributes) {
      source = attributes;
    }
    if (count > nameIds.length) {
      nameIds = new int[count * 2];
      symbols = new int[count * 2];
    }
    for (int i = 0; i < count; i++) {
      String localName = attributes.getLocalName(i);
      Name name = run.names.of(attributes.getURI(i), localName, localName);
      nameIds[i] = name.id;
      symbols[i] = name.symbol;
      roles |= name.role;
    }
  }

  Name name(int index) {
    return run.names.get(nameIds[index]);
  }

  int symbol(int index) {
    return symbols[index];
  }

  String written(int index) {
    String written = requireNonNull(source).getQName(index);
    return written == null || written.isEmpty() ? name(index).localName : written;
  }

  String value(int index) {
    String value = requireNonNull(source).getValue(index);
    if (value.length() > lengthLimit) {
      throw Limit.VALUE_LENGTH.exceeded(lengthLimit);
    }
    return value;
  }

  /** The index of the attribute with a role, or -1. */
  int indexOfRole(int role) {
    for (int i = 0; i < size && (roles & role) != 0; i++) {
      if (name(i).role == role) {
        return i;
      }
    }
    return -1;
  }

  int indexOfSymbol(int symbol) {
    for (int i = 0; i < size; i++) {
      if (symbols[i] == symbol) {
        return i;
      }
    }
    return -1;
  }

  PathNode place(int index) {
    return run.open.here().attribute(written(index));
  }

  @Override
  public boolean is(SimpleType type) {
    if (source instanceof BufferedAttributes buffered) {
      char[] text = buffered.locate(current);
      if (text != null) {
        // The parser has applied the limit on lengths.
        return type.accepts(text, buffered.start(), buffered.end(), run.values);
      }
    }
    String value = value(current);
    return type.accepts(load(value), 0, value.length(), run.values);
  }

  private char[] load(String value) {
    if (value.length() > buffer.length) {
      buffer = new char[value.length()];
    }
    value.getChars(0, value.length(), buffer, 0);
    return buffer;
  }

  void release() {
    source = null;
    size = 0;
    if (buffer.length > KEPT_LENGTH) {
      buffer = new char[256];
    }
  }
}

package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of all the fields of one selected element. One object serves one after another. */
final class KeySequence {
  /** The same bytes just for equal key-sequences. */
  final KeyText key = new KeyText();

  private final KeyText written = new KeyText();

  /** Whether any value is written in another way than its key has it. */
  private boolean differs;

  void clear() {
    key.clear();
    differs = false;
  }

  /** Adds a valid value. The common types make no object for it. */
  void add(SimpleType type, char[] text, int from, int to, ValueContext context) {
    if (type.isOwnKey(text, from, to)) {
      key.append(text, from, to);
    } else {
      beginToDiffer();
      type.writeKey(text, from, to, context, key);
    }
    key.endField();
    if (differs) {
      written.append(text, from, to).endField();
    }
  }

  void add(String value, String valueKey) {
    if (!value.equals(valueKey)) {
      beginToDiffer();
    }
    key.append(valueKey).endField();
    if (differs) {
      written.append(value).endField();
    }
  }

  private void beginToDiffer() {
    if (!differs) {
      written.load(key.bytes, 0, key.length);
      differs = true;
    }
  }

  void release() {
    key.release();
    written.release();
  }

  /** The values as written; null if they are the key itself. */
  @Nullable KeyText written() {
    return differs ? written : null;
  }

  /** The values, for a message. */
  List<String> values() {
    return (differs ? written : key).fields();
  }
}

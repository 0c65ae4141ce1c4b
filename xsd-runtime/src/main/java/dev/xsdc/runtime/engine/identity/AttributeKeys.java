package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.datatype.SimpleType;

/**
 * Reads the key-sequences whose fields are named attributes of the selected element, as most are,
 * straight from the start tag. Several constraints often have the same fields, and share the work.
 */
final class AttributeKeys {
  enum Outcome {
    COMPLETE,
    /** A field has no attribute, and nothing is wrong with the others. */
    INCOMPLETE,
    /** An attribute has no valid value, which needs a closer look. */
    IRREGULAR
  }

  final KeySequence sequence = new KeySequence();

  private final ElementView element;

  /** The fields that were read last, which count only while the element is the same. */
  private int[] fields = new int[0];

  private int fieldCount;
  private Outcome outcome = Outcome.IRREGULAR;

  AttributeKeys(ElementView element) {
    this.element = element;
  }

  void nextElement() {
    fieldCount = 0;
  }

  /** Puts the values of the attributes with these symbols into {@link #sequence}. */
  Outcome read(int[] symbols) {
    if (!isLatest(symbols)) {
      fields = fields.length < symbols.length ? new int[symbols.length] : fields;
      System.arraycopy(symbols, 0, fields, 0, symbols.length);
      fieldCount = symbols.length;
      outcome = collect(symbols);
    }
    return outcome;
  }

  private boolean isLatest(int[] symbols) {
    boolean same = symbols.length == fieldCount;
    for (int i = 0; same && i < symbols.length; i++) {
      same = symbols[i] == fields[i];
    }
    return same;
  }

  private Outcome collect(int[] symbols) {
    AttributesView attributes = element.attributes();
    sequence.clear();
    boolean complete = true;
    for (int symbol : symbols) {
      int index = attributes.indexOf(symbol);
      SimpleType type = index < 0 ? null : attributes.valueType(index);
      if (index < 0) {
        complete = false;
      } else if (type == null) {
        return Outcome.IRREGULAR;
      } else if (attributes.start(index) >= 0) {
        sequence.add(
            type,
            attributes.chars(),
            attributes.start(index),
            attributes.end(index),
            attributes.values(index));
      } else {
        String value = attributes.value(index);
        sequence.add(value, type.key(value, attributes.values(index)));
      }
    }
    return complete ? Outcome.COMPLETE : Outcome.INCOMPLETE;
  }
}

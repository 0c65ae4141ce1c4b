package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.KeyPath;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import java.util.ArrayList;
import java.util.List;

/** Collects the values of the fields of selected elements (cvc-identity-constraint.3). */
final class KeyFields {
  /** An open element whose value will fill a field. */
  private record Awaited(KeyTarget target, int field, int depth) {}

  private final Ancestry open;
  private final ElementView element;
  private final KeyErrors errors;
  private final List<Awaited> awaited = new ArrayList<>();

  KeyFields(Ancestry open, ElementView element, KeyErrors errors) {
    this.open = open;
    this.element = element;
    this.errors = errors;
  }

  /** Gives a target what the innermost element, which has just started, has for its fields. */
  void match(KeyTarget target) {
    int[] named = target.constraint.fieldAttributes;
    if (named != null) {
      for (int field = 0; field < named.length && !target.failed; field++) {
        int index = element.attributes().indexOf(named[field]);
        if (index >= 0) {
          takeAttribute(target, field, index);
        }
      }
      return;
    }
    KeyPath[][] fields = target.constraint.fields;
    for (int field = 0; field < fields.length && !target.failed; field++) {
      boolean takesElement = false;
      boolean takesAttributes = false;
      for (KeyPath path : fields[field]) {
        if (KeyPaths.leadsHere(open, path, target.depth)) {
          takesElement |= path.attribute == KeyPath.NO_ATTRIBUTE;
          takesAttributes |= path.attribute != KeyPath.NO_ATTRIBUTE;
        }
      }
      if (takesElement && claim(target, field)) {
        awaited.add(new Awaited(target, field, open.depth()));
      }
      if (takesAttributes) {
        matchAttributes(target, field);
      }
    }
  }

  private void matchAttributes(KeyTarget target, int field) {
    AttributesView attributes = element.attributes();
    for (int i = 0; i < attributes.size(); i++) {
      if (takesAttribute(target, field, attributes, i)) {
        takeAttribute(target, field, i);
      }
    }
  }

  private void takeAttribute(KeyTarget target, int field, int index) {
    AttributesView attributes = element.attributes();
    SimpleType type = attributes.valueType(index);
    if (type != null) {
      if (claim(target, field)) {
        fill(target, field, type, attributes.value(index), attributes.values(index));
      }
    } else if (!attributes.isValid(index)) {
      target.failed = true;
    } else if (!attributes.isSkipped(index)) {
      errors.reportNotSimple(target, field);
    }
  }

  private boolean takesAttribute(
      KeyTarget target, int field, AttributesView attributes, int index) {
    for (KeyPath path : target.constraint.fields[field]) {
      int step = path.attribute;
      boolean named =
          step >= 0
              ? step == attributes.symbol(index)
              : step != KeyPath.NO_ATTRIBUTE && path.takes(step, 0, attributes.namespaceUri(index));
      if (named && KeyPaths.leadsHere(open, path, target.depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean claim(KeyTarget target, int field) {
    if (!target.failed && !target.match(field)) {
      errors.reportSecondValue(target, field);
    }
    return !target.failed;
  }

  private static void fill(
      KeyTarget target, int field, SimpleType type, String text, ValueContext context) {
    target.texts[field] = text;
    target.keys[field] = type.key(text, context);
  }

  /** Whether the value of the innermost element fills a field. */
  boolean awaitsValue() {
    return !awaited.isEmpty() && awaited.get(awaited.size() - 1).depth == open.depth();
  }

  /** At the end of the innermost element. */
  void takeValues() {
    while (awaitsValue()) {
      Awaited field = awaited.remove(awaited.size() - 1);
      if (!field.target.failed) {
        takeValue(field.target, field.field);
      }
    }
  }

  private void takeValue(KeyTarget target, int field) {
    TypeDefinition type = element.type();
    ElementDeclaration declaration = element.declaration();
    SimpleType valueType = element.valueType();
    if (type == null || type.value == null) {
      errors.reportNotSimple(target, field);
    } else if (target.constraint.isKey && declaration != null && declaration.nillable) {
      errors.reportNillable(target, field);
    } else if (valueType != null) {
      fill(target, field, valueType, element.text(), element.values());
    } else if (!element.isNil()) {
      target.failed = true;
    }
  }
}

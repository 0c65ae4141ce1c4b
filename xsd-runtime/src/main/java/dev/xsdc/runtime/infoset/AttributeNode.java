package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An attribute of the engine's current element. */
final class AttributeNode extends ViewedNode {
  private final AttributesView attributes;
  private final int index;

  AttributeNode(ElementView element, int index) {
    super(element);
    this.attributes = element.attributes();
    this.index = index;
  }

  static boolean isAssessed(AttributesView attributes, int index) {
    return attributes.type(index) != null;
  }

  @Override
  @Nullable TypeDefinition definition() {
    return attributes.type(index);
  }

  @Override
  @Nullable SimpleValue value() {
    SimpleType type = attributes.valueType(index);
    return type == null ? null : type.value(attributes.value(index), attributes.values(index));
  }

  @Override
  public QName name() {
    return name(
        attributes.namespaceUri(index),
        attributes.localName(index),
        attributes.qualifiedName(index));
  }

  @Override
  public String path() {
    return element.path() + "/@" + attributes.qualifiedName(index);
  }

  @Override
  public Validity validity() {
    if (!isAssessed(attributes, index)) {
      return Validity.NOT_KNOWN;
    }
    return attributes.isValid(index) ? Validity.VALID : Validity.INVALID;
  }

  @Override
  public Attempted attempted() {
    return isAssessed(attributes, index) ? Attempted.FULL : Attempted.NONE;
  }

  @Override
  public @Nullable Declaration declaration() {
    AttributeUse use = attributes.use(index);
    if (use != null) {
      return declaration(use.global, use.rule);
    }
    return isAssessed(attributes, index) ? declaration(true, Rule.NONE) : null;
  }

  @Override
  public boolean isNil() {
    return false;
  }

  @Override
  public boolean isDefaulted() {
    return attributes.isDefaulted(index);
  }
}

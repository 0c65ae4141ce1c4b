package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The engine's current element. */
final class ElementNode extends ViewedNode {
  private final Attempted attempted;
  private final boolean ended;

  ElementNode(ElementView element, Attempted attempted, boolean ended) {
    super(element);
    this.attempted = attempted;
    this.ended = ended;
  }

  @Override
  @Nullable TypeDefinition definition() {
    return element.type();
  }

  @Override
  @Nullable SimpleValue value() {
    SimpleType type = ended ? element.valueType() : null;
    return type == null ? null : type.value(element.text(), element.values());
  }

  @Override
  public QName name() {
    return name(element.namespaceUri(), element.localName(), element.qualifiedName());
  }

  @Override
  public String path() {
    return element.path();
  }

  @Override
  public Validity validity() {
    if (element.type() == null && element.declaration() == null) {
      return Validity.NOT_KNOWN;
    }
    return element.isValid() ? Validity.VALID : Validity.INVALID;
  }

  @Override
  public Attempted attempted() {
    return attempted;
  }

  @Override
  public @Nullable Declaration declaration() {
    ElementDeclaration declaration = element.declaration();
    return declaration == null ? null : declaration(declaration.global, declaration.rule);
  }

  @Override
  public boolean isNil() {
    return element.isNil();
  }

  @Override
  public boolean isDefaulted() {
    return ended && element.isDefaulted();
  }
}

package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The current element or one of its attributes, as a type test sees it while it runs. */
final class UntypedNode extends Node {
  /** In place of the index of an attribute. */
  static final int ELEMENT = -1;

  private final ElementView element;
  private final int index;

  UntypedNode(ElementView element, int index) {
    super(
        index == ELEMENT ? NodeKind.ELEMENT : NodeKind.ATTRIBUTE,
        index == ELEMENT ? element.symbol() : element.attributes().symbol(index),
        index);
    this.element = element;
    this.index = index;
  }

  @Override
  public QName name() {
    return index == ELEMENT ? nameOf(element) : nameOf(element.attributes(), index);
  }

  @Override
  public String stringValue() {
    return index == ELEMENT ? "" : element.attributes().value(index);
  }

  @Override
  public String plainString() {
    return stringValue();
  }

  @Override
  public List<AtomicValue> typedValue() {
    return List.of(Atoms.untyped(stringValue()));
  }

  @Override
  public Map<String, String> namespaces() {
    return index == ELEMENT ? element.namespaces() : Map.of();
  }

  @Override
  public @Nullable String baseUri() {
    return element.baseUri();
  }
}

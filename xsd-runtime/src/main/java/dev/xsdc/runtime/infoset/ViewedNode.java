package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.InfosetNode;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What elements and attributes have in common. All is worked out only when it is asked for. */
abstract class ViewedNode implements InfosetNode {
  final ElementView element;

  ViewedNode(ElementView element) {
    this.element = element;
  }

  abstract @Nullable TypeDefinition definition();

  /** Null unless the node has a simple value that is valid. */
  abstract @Nullable SimpleValue value();

  static QName name(String namespace, String localName, String written) {
    return new QName(namespace, localName, written.substring(0, Math.max(written.indexOf(':'), 0)));
  }

  final Declaration declaration(boolean global, Rule rule) {
    QName name = new QName(name().getNamespaceURI(), name().getLocalPart());
    return new Declaration(name, global, rule.file(), rule.file() == null ? -1 : rule.line());
  }

  @Override
  public final int line() {
    return element.line();
  }

  @Override
  public final int column() {
    return element.column();
  }

  @Override
  public final @Nullable Type type() {
    return DefinedType.of(definition());
  }

  @Override
  public final @Nullable Type memberType() {
    return DefinedType.of(DefinedType.member(definition(), value()));
  }

  @Override
  public final @Nullable String normalizedValue() {
    SimpleValue value = value();
    return value == null ? null : value.normalized();
  }

  @Override
  public final @Nullable Object typedValue() {
    SimpleValue value = value();
    return value == null ? null : JavaValues.of(value);
  }

  @Override
  public final String toString() {
    return path();
  }
}

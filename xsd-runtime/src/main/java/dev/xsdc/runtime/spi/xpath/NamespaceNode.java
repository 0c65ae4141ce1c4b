package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A namespace node. An element gets them when an expression first walks its namespace axis. */
final class NamespaceNode extends Node {
  private final String prefix;
  private final String uri;

  /** It shares the order of its element; {@link NodeSets} puts it right after that. */
  private NamespaceNode(Node element, String prefix, String uri) {
    super(NodeKind.NAMESPACE, NO_SYMBOL, element.order);
    this.prefix = prefix;
    this.uri = uri;
  }

  /** The first namespace node of an element. The others follow it, at the end of the chain. */
  static Node first(Node element) {
    while (true) {
      for (Node node = element.firstAttribute; node != null; node = node.next) {
        if (node.kind == NodeKind.NAMESPACE) {
          return node;
        }
      }
      Map<String, String> namespaces = new TreeMap<>(element.namespaces());
      namespaces.put(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);
      for (Map.Entry<String, String> binding : namespaces.entrySet()) {
        if (!binding.getValue().isEmpty()) {
          element.append(new NamespaceNode(element, binding.getKey(), binding.getValue()));
        }
      }
    }
  }

  /** Orders the nodes that share one {@code order}: an element and its namespace nodes. */
  static int compare(Node left, Node right) {
    if (left instanceof NamespaceNode first && right instanceof NamespaceNode second) {
      return first.prefix.compareTo(second.prefix);
    }
    return left.kind.compareTo(right.kind);
  }

  @Override
  public @Nullable QName name() {
    return prefix.isEmpty() ? null : new QName(prefix);
  }

  @Override
  public String stringValue() {
    return uri;
  }

  @Override
  public List<AtomicValue> typedValue() {
    return List.of(Atoms.string(uri));
  }
}

package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Functions on QNames and the namespaces in scope (11). */
public final class QNameFunctions {
  private QNameFunctions() {}

  public static AtomicValue qName(String namespace, String lexical) {
    QName name = parse(lexical);
    if (namespace.isEmpty() && !name.getPrefix().isEmpty()) {
      throw new XPathException(
          "FOCA0002", Suggestions.quote(lexical) + " has a prefix but no namespace");
    }
    return Atoms.qName(new QName(namespace, name.getLocalPart(), name.getPrefix()));
  }

  public static @Nullable AtomicValue resolveQName(@Nullable String lexical, Node element) {
    Map<String, String> namespaces = inScope(element);
    if (lexical == null) {
      return null;
    }
    QName name = parse(lexical);
    String namespace = namespaces.getOrDefault(name.getPrefix(), "");
    if (namespace.isEmpty() && !name.getPrefix().isEmpty()) {
      throw new XPathException(
          "FONS0004", "the prefix of " + Suggestions.quote(lexical) + " is not declared");
    }
    return Atoms.qName(new QName(namespace, name.getLocalPart(), name.getPrefix()));
  }

  public static @Nullable AtomicValue prefix(@Nullable AtomicValue name) {
    String prefix = name == null ? "" : ((QName) name.value()).getPrefix();
    return prefix.isEmpty() ? null : new AtomicValue(Builtin.NCNAME, prefix);
  }

  public static @Nullable AtomicValue localName(@Nullable AtomicValue name) {
    return name == null
        ? null
        : new AtomicValue(Builtin.NCNAME, ((QName) name.value()).getLocalPart());
  }

  public static @Nullable AtomicValue namespaceUri(@Nullable AtomicValue name) {
    return name == null ? null : Atoms.anyUri(((QName) name.value()).getNamespaceURI());
  }

  public static @Nullable AtomicValue namespaceUriForPrefix(String prefix, Node element) {
    String namespace = inScope(element).get(prefix);
    return namespace == null ? null : Atoms.anyUri(namespace);
  }

  public static List<AtomicValue> inScopePrefixes(Node element) {
    List<AtomicValue> prefixes = new ArrayList<>();
    for (String prefix : inScope(element).keySet()) {
      prefixes.add(Atoms.string(prefix));
    }
    return prefixes;
  }

  private static Map<String, String> inScope(Node element) {
    if (element.kind() != NodeKind.ELEMENT) {
      throw XPathException.typeError("expected an element, but found another kind of node");
    }
    Map<String, String> namespaces = new TreeMap<>(element.namespaces());
    namespaces.values().removeAll(List.of(""));
    namespaces.put(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);
    return namespaces;
  }

  private static QName parse(String lexical) {
    if (Lexical.parse(Builtin.QNAME, lexical, true) instanceof QName name) {
      return name;
    }
    throw new XPathException("FOCA0002", Suggestions.quote(lexical) + " is not a QName");
  }
}

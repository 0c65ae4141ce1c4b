package dev.xsdc.conformance.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;

/** Gives the nodes of a validated document their types and typed values. */
final class Annotations {
  private static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
  private static final int BY_BASE =
      TypeInfo.DERIVATION_RESTRICTION | TypeInfo.DERIVATION_EXTENSION;

  private Annotations() {}

  static void apply(@Nullable TypeInfo type, SourceNode node, Map<String, String> namespaces) {
    node.isValidated = true;
    Builtin atomic = type == null ? null : nearest(type, BY_BASE);
    Builtin item = type == null ? null : nearest(type, TypeInfo.DERIVATION_LIST);
    node.annotation = atomic;
    if (node.isNilled) {
      node.value = List.of();
    } else if (item != null) {
      node.value =
          Arrays.stream(Whitespace.collapse(node.stringValue()).split(" "))
              .filter(token -> !token.isEmpty())
              .map(token -> atom(item, token, namespaces))
              .toList();
    } else if (atomic != null && atomic.derivesFrom(Builtin.ANY_ATOMIC_TYPE)) {
      node.value = List.of(atom(atomic, node.stringValue(), namespaces));
    }
  }

  /** Builtin lists each type after its base, so the last that fits is the nearest. */
  private static @Nullable Builtin nearest(TypeInfo type, int methods) {
    Builtin nearest = null;
    for (Builtin builtin : Builtin.values()) {
      boolean isItself =
          XSD.equals(type.getTypeNamespace()) && builtin.localName().equals(type.getTypeName());
      if ((isItself && methods == BY_BASE)
          || type.isDerivedFrom(XSD, builtin.localName(), methods)) {
        nearest = builtin;
      }
    }
    return nearest;
  }

  private static AtomicValue atom(Builtin type, String text, Map<String, String> namespaces) {
    Object value = Objects.requireNonNull(Lexical.parse(type, text, true), text);
    if (value instanceof QName name) {
      String prefix = name.getPrefix();
      return new AtomicValue(
          type, new QName(namespaces.getOrDefault(prefix, ""), name.getLocalPart(), prefix));
    }
    return new AtomicValue(type, value);
  }
}

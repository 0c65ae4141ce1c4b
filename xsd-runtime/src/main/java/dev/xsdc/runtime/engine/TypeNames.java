package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.value.XmlNames;
import dev.xsdc.runtime.xml.Namespaces;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Resolves the values of {@code xsi:type}, and remembers them, since a document has few. */
final class TypeNames {
  private static final int KEPT = 1024;

  private record Resolved(String prefix, String namespace, TypeDefinition type) {}

  private final SchemaTables tables;
  private final Namespaces namespaces;
  private final Map<String, Resolved> known = new HashMap<>();

  TypeNames(SchemaTables tables, Namespaces namespaces) {
    this.tables = tables;
    this.namespaces = namespaces;
  }

  /** Null if the text is no QName, or the schema has no type of that name. */
  @Nullable TypeDefinition resolve(String text) {
    Resolved resolved = known.get(text);
    if (resolved != null && resolved.namespace.equals(namespace(resolved.prefix))) {
      return resolved.type;
    }
    QName name = parse(text);
    TypeDefinition type =
        name == null ? null : tables.typeNamed(name.getNamespaceURI(), name.getLocalPart());
    if (name != null && type != null && known.size() < KEPT && text.length() < 256) {
      known.put(text, new Resolved(name.getPrefix(), name.getNamespaceURI(), type));
    }
    return type;
  }

  /** Null if the text is no QName, or its prefix is not bound. */
  @Nullable QName parse(String text) {
    String name = text.trim();
    int colon = name.indexOf(':');
    String prefix = name.substring(0, Math.max(0, colon));
    String localName = name.substring(colon + 1);
    String namespace = namespace(prefix);
    return colon == 0 || namespace == null || !XmlNames.isNCName(localName)
        ? null
        : new QName(namespace, localName, prefix);
  }

  private @Nullable String namespace(String prefix) {
    String namespace = namespaces.namespace(prefix);
    return namespace == null && prefix.isEmpty() ? "" : namespace;
  }
}

package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.source.XmlElement;
import java.util.HashSet;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What a schema document, as included, gives to the declarations in it. Compared by identity. */
public final class Scope {
  private final XmlElement schema;
  private final String targetNamespace;
  private final boolean chameleon;
  private final Set<String> visibleNamespaces;
  private final @Nullable XmlElement defaultOpenContent;
  private final Scope home;

  Scope(XmlElement schema, String targetNamespace) {
    this.schema = schema;
    this.targetNamespace = targetNamespace;
    this.chameleon = schema.token("targetNamespace", "").isEmpty();
    this.defaultOpenContent = schema.child("defaultOpenContent");
    this.home = this;
    this.visibleNamespaces = new HashSet<>();
    visibleNamespaces.add(targetNamespace);
    visibleNamespaces.add(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    visibleNamespaces.add(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    for (XmlElement child : schema.children()) {
      if (child.is("import")) {
        visibleNamespaces.add(child.token("namespace", ""));
      }
    }
  }

  /**
   * The scope of the children of an override. They take the defaults of the document into which
   * they move (Part 1, F.2), while their references mean what they did where they were written.
   */
  Scope(Scope overridden, Scope overriding) {
    this.schema = overridden.schema;
    this.targetNamespace = overridden.targetNamespace;
    this.chameleon = overriding.chameleon;
    this.defaultOpenContent = overridden.defaultOpenContent;
    this.home = overridden;
    this.visibleNamespaces = new HashSet<>(overridden.visibleNamespaces);
    visibleNamespaces.addAll(overriding.visibleNamespaces);
  }

  /** The {@code xs:schema} element, whose attributes hold the defaults. */
  public Declaration schema() {
    return new Declaration(schema, home);
  }

  public @Nullable Declaration defaultOpenContent() {
    return defaultOpenContent == null ? null : new Declaration(defaultOpenContent, home);
  }

  /** "" for none. For a chameleon, that of the document that includes it. */
  public String targetNamespace() {
    return targetNamespace;
  }

  /** Whether references may name components of this namespace (src-resolve.4). */
  public boolean sees(String namespace) {
    return visibleNamespaces.contains(namespace);
  }

  /** In a chameleon, names in no namespace move to the target namespace (Part 1, F.1). */
  QName adopt(QName name) {
    return chameleon && name.getNamespaceURI().isEmpty()
        ? new QName(targetNamespace, name.getLocalPart())
        : name;
  }
}

package dev.xsdc.runtime.scan;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Namespaces;
import dev.xsdc.runtime.xml.Prefix;
import dev.xsdc.runtime.xml.StartTag;
import dev.xsdc.runtime.xml.Window;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Applies namespace declarations to the names in a tag, under the rules of Namespaces in XML. */
final class Bindings {
  private final DocumentContext document;
  private final Namespaces namespaces;
  private int mostDeclarations;

  Bindings(DocumentContext document) {
    this.document = document;
    namespaces = document.namespaces;
  }

  void begin() {
    mostDeclarations = document.options.limit(Limit.ATTRIBUTES);
  }

  /** Takes a declaration, whose namespace is interned. */
  void declare(Window in, int at, Name attribute, String namespace, int depth)
      throws MalformedXmlException {
    Prefix prefix = requireNonNull(attribute.declares);
    String fault =
        namespaces.isDeclaredAt(prefix, depth) ? twice(attribute) : fault(prefix.text, namespace);
    if (fault != null) {
      throw Faults.at(in, at, fault);
    } else if (namespaces.size() >= mostDeclarations) {
      throw Limit.ATTRIBUTES.exceeded(mostDeclarations);
    }
    namespaces.declare(prefix, namespace, depth);
    document.names.checkMemory();
  }

  /** Section 3: Reserved Prefixes and Namespace Names; section 5: No Prefix Undeclaring. */
  private @Nullable String fault(String prefix, String namespace) {
    if (prefix.equals("xmlns") || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
      return "the prefix xmlns and its namespace cannot be declared";
    } else if (prefix.equals("xml") != namespace.equals(XMLConstants.XML_NS_URI)) {
      return "the prefix xml and " + XMLConstants.XML_NS_URI + " can be bound only to each other";
    } else if (namespace.isEmpty() && !prefix.isEmpty() && !document.isXml11) {
      return "xmlns:"
          + Faults.cut(prefix)
          + " must not be empty: only XML 1.1 can undeclare a prefix";
    }
    return null;
  }

  /** An attribute's name in the namespace that its prefix has so far, if it has one. */
  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  Name likely(Name attribute) {
    String namespace = attribute.attributePrefix.namespace;
    return namespace == null || namespace == attribute.namespace
        ? attribute
        : document.names.inNamespace(attribute, namespace);
  }

  Name resolveElement(Window in, int at, Name name) throws MalformedXmlException {
    String namespace = name.elementPrefix.namespace;
    if (namespace == null) {
      throw name.elementPrefix.text.equals("xmlns")
          ? Faults.at(in, at, name.tag() + " cannot have \"xmlns\" as its prefix")
          : undeclared(in, at, name.tag(), name);
    }
    return document.names.inNamespace(name, namespace);
  }

  /** Gives each attribute its namespace, and checks that no two are then the same. */
  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  void resolveAttributes(Window in, int at) throws MalformedXmlException {
    StartTag tag = document.tag;
    boolean renamed = false;
    for (int i = 0; i < tag.size(); i++) {
      Name name = tag.name(i);
      String namespace = name.attributePrefix.namespace;
      if (namespace == null) {
        throw undeclared(in, at, Faults.cut(name.written), name);
      } else if (namespace != name.namespace) {
        tag.setName(i, document.names.inNamespace(name, namespace));
        renamed = true;
      }
    }
    if (renamed) {
      tag.recountRoles();
    }
    Name repeated = tag.repeated();
    if (repeated != null) {
      throw Faults.at(in, at, twice(repeated));
    }
  }

  private MalformedXmlException undeclared(Window in, int at, String subject, Name name) {
    return Faults.at(
        in,
        at,
        Faults.undeclaredPrefix(subject, name.elementPrefix.text) + document.unreadDtdNote());
  }

  private static String twice(Name attribute) {
    return "the attribute " + Faults.cut(attribute.written) + " appears twice in one tag";
  }
}

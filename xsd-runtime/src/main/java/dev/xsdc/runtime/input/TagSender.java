package dev.xsdc.runtime.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Sends the tags of a tree that was not parsed here. Such a tree may use prefixes that it never
 * declares, or come from a parser that knew nothing of namespaces; this puts both right.
 */
final class TagSender {
  private final ContentHandler handler;
  private final AttributesImpl attributes = new AttributesImpl();
  private final Map<String, String> namespaces = new HashMap<>();

  /** The declarations to take back, innermost last. */
  private final List<Shadowed> shadowed = new ArrayList<>();

  private final List<OpenTag> open = new ArrayList<>();

  private record Shadowed(int depth, String prefix, @Nullable String namespace) {}

  private record OpenTag(String namespace, String localName, String name) {}

  TagSender(ContentHandler handler) {
    this.handler = handler;
    namespaces.put("", "");
    namespaces.put(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);
  }

  /** The prefix that an attribute of this name declares, or null if it is an ordinary one. */
  static @Nullable String declaredPrefix(String name) {
    return name.equals("xmlns") ? "" : name.startsWith("xmlns:") ? localName(name) : null;
  }

  int depth() {
    return open.size();
  }

  /** Binds a prefix for the next start tag, unless it is bound so already. */
  void declare(String prefix, String namespace) throws SAXException {
    if (!namespace.equals(namespaces.get(prefix)) && !isDeclaredHere(prefix)) {
      shadowed.add(new Shadowed(depth(), prefix, namespaces.put(prefix, namespace)));
      handler.startPrefixMapping(prefix, namespace);
    }
  }

  /**
   * Adds an attribute to the next start tag, after all its declarations.
   *
   * @param namespace null to find it by the prefix
   */
  void attribute(@Nullable String namespace, String name, String value) throws SAXException {
    boolean prefixed = name.indexOf(':') > 0;
    String resolved = prefixed ? resolve(namespace, name) : namespace == null ? "" : namespace;
    attributes.addAttribute(resolved, localName(name), name, "CDATA", value);
  }

  /** Sends a start tag; a null namespace is found by the prefix. */
  void start(@Nullable String namespace, String name) throws SAXException {
    OpenTag tag = new OpenTag(resolve(namespace, name), localName(name), name);
    open.add(tag);
    handler.startElement(tag.namespace(), tag.localName(), name, attributes);
    attributes.clear();
  }

  void end() throws SAXException {
    OpenTag tag = open.remove(depth() - 1);
    handler.endElement(tag.namespace(), tag.localName(), tag.name());
    while (!shadowed.isEmpty() && shadowed.get(shadowed.size() - 1).depth() == depth()) {
      Shadowed outer = shadowed.remove(shadowed.size() - 1);
      if (outer.namespace() == null) {
        namespaces.remove(outer.prefix());
      } else {
        namespaces.put(outer.prefix(), outer.namespace());
      }
      handler.endPrefixMapping(outer.prefix());
    }
  }

  private boolean isDeclaredHere(String prefix) {
    for (int i = shadowed.size() - 1; i >= 0 && shadowed.get(i).depth() == depth(); i--) {
      if (shadowed.get(i).prefix().equals(prefix)) {
        return true;
      }
    }
    return false;
  }

  private String resolve(@Nullable String namespace, String name) throws SAXException {
    String prefix = name.substring(0, Math.max(name.indexOf(':'), 0));
    if (namespace != null) {
      declare(prefix, namespace);
      return namespace;
    }
    String bound = namespaces.get(prefix);
    if (bound == null) {
      throw new MalformedXmlException(
          MalformedXmlException.NOT_WELL_FORMED,
          "the prefix of " + name + " is not declared; add xmlns:" + prefix + "=\"...\"",
          -1,
          -1);
    }
    return bound;
  }

  private static String localName(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}

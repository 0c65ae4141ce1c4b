package dev.xsdc.runtime.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Entity;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.ext.Locator2Impl;

/** Sends a DOM document or element as SAX events, without recursion. */
public final class DomReader {
  private final Node root;
  private final @Nullable String systemId;
  private Node current;

  /**
   * Prepares to read a source.
   *
   * @throws IllegalArgumentException if it holds neither a document nor an element
   */
  public DomReader(DOMSource source) {
    Node node = source.getNode();
    if (!(node instanceof Element) && !(node instanceof Document)) {
      throw new IllegalArgumentException("a DOMSource must hold a document or an element");
    }
    root = node;
    current = node;
    systemId = source.getSystemId();
  }

  /** The node whose event is being sent. */
  public Node current() {
    return current;
  }

  /** Sends the events. */
  public void read(ContentHandler handler) throws SAXException {
    Document document = root instanceof Document whole ? whole : root.getOwnerDocument();
    Locator2Impl locator = new Locator2Impl();
    locator.setSystemId(systemId);
    locator.setLineNumber(-1);
    locator.setColumnNumber(-1);
    locator.setXMLVersion(document.getXmlVersion());
    handler.setDocumentLocator(locator);
    handler.startDocument();
    if (root instanceof Document && document.getDocumentElement() == null) {
      throw malformed(MalformedXmlException.NOT_WELL_FORMED, "the document has no root element");
    }
    if (handler instanceof DTDHandler declarations) {
      sendUnparsedEntities(document.getDoctype(), declarations);
    }
    walk(new TagSender(handler), handler);
    handler.endDocument();
  }

  private void walk(TagSender tags, ContentHandler handler) throws SAXException {
    while (true) {
      enter(tags, handler);
      Node next = current.getFirstChild();
      while (next == null) {
        if (current.getNodeType() == Node.ELEMENT_NODE) {
          tags.end();
        }
        if (current.isSameNode(root)) {
          return;
        }
        next = current.getNextSibling();
        if (next == null) {
          current = current.getParentNode();
        }
      }
      current = next;
    }
  }

  private void enter(TagSender tags, ContentHandler handler) throws SAXException {
    switch (current.getNodeType()) {
      case Node.ELEMENT_NODE -> start(tags);
      case Node.TEXT_NODE, Node.CDATA_SECTION_NODE -> {
        char[] text = value(current).toCharArray();
        handler.characters(text, 0, text.length);
      }
      case Node.PROCESSING_INSTRUCTION_NODE ->
          handler.processingInstruction(current.getNodeName(), value(current));
      case Node.COMMENT_NODE -> {
        if (handler instanceof LexicalHandler lexical) {
          char[] text = value(current).toCharArray();
          lexical.comment(text, 0, text.length);
        }
      }
      case Node.ENTITY_REFERENCE_NODE -> {
        if (!current.hasChildNodes()) {
          throw malformed(
              MalformedXmlException.EXTERNAL_ENTITY,
              WellFormedness.unexpandedEntity(current.getNodeName()));
        }
      }
      default -> {}
    }
  }

  private void start(TagSender tags) throws SAXException {
    if (tags.depth() == 0) {
      Map<String, String> inScope = new LinkedHashMap<>();
      for (Node node = current; node != null; node = node.getParentNode()) {
        collectDeclarations(node, inScope);
      }
      declare(inScope, tags);
    } else if (current.hasAttributes()) {
      Map<String, String> declared = new LinkedHashMap<>();
      collectDeclarations(current, declared);
      declare(declared, tags);
    }
    if (current.hasAttributes()) {
      NamedNodeMap attributes = current.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        Node attribute = attributes.item(i);
        if (TagSender.declaredPrefix(attribute.getNodeName()) == null) {
          tags.attribute(namespace(attribute), attribute.getNodeName(), value(attribute));
        }
      }
    }
    tags.start(namespace(current), current.getNodeName());
  }

  private static void collectDeclarations(Node node, Map<String, String> declarations) {
    NamedNodeMap attributes = node.getAttributes();
    for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
      String prefix = TagSender.declaredPrefix(attributes.item(i).getNodeName());
      if (prefix != null) {
        declarations.putIfAbsent(prefix, value(attributes.item(i)));
      }
    }
  }

  private static void declare(Map<String, String> declarations, TagSender tags)
      throws SAXException {
    for (Map.Entry<String, String> declaration : declarations.entrySet()) {
      tags.declare(declaration.getKey(), declaration.getValue());
    }
  }

  private static void sendUnparsedEntities(@Nullable DocumentType doctype, DTDHandler handler)
      throws SAXException {
    NamedNodeMap entities = doctype == null ? null : doctype.getEntities();
    for (int i = 0; entities != null && i < entities.getLength(); i++) {
      if (entities.item(i) instanceof Entity entity && entity.getNotationName() != null) {
        handler.unparsedEntityDecl(
            entity.getNodeName(),
            entity.getPublicId(),
            entity.getSystemId(),
            entity.getNotationName());
      }
    }
  }

  /** Null for a node that was made without regard to namespaces. */
  private static @Nullable String namespace(Node node) {
    return node.getLocalName() == null
        ? null
        : Objects.requireNonNullElse(node.getNamespaceURI(), "");
  }

  private static String value(Node node) {
    return Objects.requireNonNullElse(node.getNodeValue(), "");
  }

  private static MalformedXmlException malformed(String code, String message) {
    return new MalformedXmlException(code, message, -1, -1);
  }
}

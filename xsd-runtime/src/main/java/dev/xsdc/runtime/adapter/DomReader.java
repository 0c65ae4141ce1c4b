package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Name;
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
import org.xml.sax.SAXException;

/** Reads a DOM document or element, without recursion. */
public final class DomReader {
  private final Node root;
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
  }

  /** The node that is being read. */
  public Node current() {
    return current;
  }

  void read(DocumentContext context, ContentSink sink) throws SAXException {
    Document document = root instanceof Document whole ? whole : root.getOwnerDocument();
    context.isXml11 = "1.1".equals(document.getXmlVersion());
    if (root instanceof Document && document.getDocumentElement() == null) {
      throw MalformedXmlException.notWellFormed(
          "the document has no root element", Location.UNKNOWN);
    }
    TreeFeed feed = new TreeFeed(context, sink);
    DocumentType doctype = document.getDoctype();
    NamedNodeMap entities = doctype == null ? null : doctype.getEntities();
    for (int i = 0; entities != null && i < entities.getLength(); i++) {
      if (entities.item(i) instanceof Entity entity) {
        feed.entity(
            entity.getNodeName(),
            entity.getPublicId(),
            entity.getSystemId(),
            entity.getNotationName());
      }
    }
    walk(feed);
  }

  private void walk(TreeFeed feed) throws SAXException {
    Node node = root;
    // Counted, since some DOMs make a new object for each visit to a node.
    for (int level = 0; ; ) {
      Node next = enter(node, feed);
      level += next == null ? 0 : 1;
      while (next == null) {
        if (level == 0) {
          return;
        }
        next = node.getNextSibling();
        if (next == null) {
          level--;
          node = node.getParentNode();
          if (node.getNodeType() == Node.ELEMENT_NODE) {
            current = node;
            feed.end("", Location.UNKNOWN);
          }
        }
      }
      node = next;
    }
  }

  /** Returns the node's first child, or null if all of the node has been read. */
  private @Nullable Node enter(Node node, TreeFeed feed) throws SAXException {
    switch (node.getNodeType()) {
      case Node.ELEMENT_NODE -> {
        return enterElement(node, feed);
      }
      case Node.TEXT_NODE -> feed.text(value(node));
      case Node.CDATA_SECTION_NODE -> feed.cdata(value(node));
      case Node.PROCESSING_INSTRUCTION_NODE -> feed.instruction(node.getNodeName(), value(node));
      case Node.COMMENT_NODE -> feed.comment(value(node));
      case Node.ENTITY_REFERENCE_NODE, Node.DOCUMENT_NODE -> {
        if (!node.hasChildNodes()) {
          throw MalformedXmlException.unexpanded(node.getNodeName(), Location.UNKNOWN);
        }
        return node.getFirstChild();
      }
      default -> {}
    }
    return null;
  }

  private @Nullable Node enterElement(Node element, TreeFeed feed) throws SAXException {
    current = element;
    feed.beginTag();
    if (feed.depth() == 0) {
      declareInherited(element, feed);
    }
    if (element.hasAttributes()) {
      readAttributes(element.getAttributes(), feed);
    }
    Node child = element.getFirstChild();
    String namespace = element.getNamespaceURI();
    if (child != null
        && (child.getNodeType() != Node.TEXT_NODE || child.getNextSibling() != null)) {
      feed.start(namespace, element.getLocalName(), element.getNodeName(), Location.UNKNOWN);
      return child;
    }
    feed.leaf(
        namespace,
        element.getLocalName(),
        element.getNodeName(),
        child == null ? "" : value(child));
    return null;
  }

  private static void declareInherited(Node element, TreeFeed feed) {
    Map<String, String> inScope = new LinkedHashMap<>();
    for (Node node = element; node != null; node = node.getParentNode()) {
      NamedNodeMap attributes = node.getAttributes();
      for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
        String prefix = Name.declaredPrefix(attributes.item(i).getNodeName());
        if (prefix != null) {
          inScope.putIfAbsent(prefix, value(attributes.item(i)));
        }
      }
    }
    for (Map.Entry<String, String> declaration : inScope.entrySet()) {
      feed.declare(declaration.getKey(), declaration.getValue());
    }
  }

  private static void readAttributes(NamedNodeMap attributes, TreeFeed feed) throws SAXException {
    int count = attributes.getLength();
    for (int i = 0; i < count; i++) {
      String prefix = Name.declaredPrefix(attributes.item(i).getNodeName());
      if (prefix != null) {
        feed.declare(prefix, value(attributes.item(i)));
      }
    }
    for (int i = 0; i < count; i++) {
      Node attribute = attributes.item(i);
      feed.attribute(
          feed.attributeName(
              attribute.getNamespaceURI(), attribute.getLocalName(), attribute.getNodeName()),
          value(attribute));
    }
  }

  private static String value(Node node) {
    return Objects.requireNonNullElse(node.getNodeValue(), "");
  }
}

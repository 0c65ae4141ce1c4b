package dev.xsdc.runtime.jaxp;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.dom.DOMResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the augmented copy of a DOM, with its DOCTYPE, its CDATA sections and its IDs. */
final class DomBuilder extends DefaultHandler2 {
  private final Findings findings;
  private final Document document;
  private final @Nullable Node nextSibling;
  private final Map<String, String> declarations = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private Node parent;
  private int depth;

  DomBuilder(Node source, DOMResult result, Findings findings) {
    this.findings = findings;
    Document original = source instanceof Document whole ? whole : source.getOwnerDocument();
    if (result.getNode() == null) {
      result.setNode(original.getImplementation().createDocument(null, null, null));
    }
    parent = result.getNode();
    nextSibling = result.getNextSibling();
    document = parent instanceof Document whole ? whole : parent.getOwnerDocument();
    DocumentType doctype = source instanceof Document ? original.getDoctype() : null;
    if (doctype != null && parent instanceof Document && document.getDoctype() == null) {
      append(
          document
              .getImplementation()
              .createDocumentType(doctype.getName(), doctype.getPublicId(), doctype.getSystemId()));
    }
  }

  private void append(Node node) {
    parent.insertBefore(node, depth == 0 ? nextSibling : null);
  }

  private void flushText() {
    if (text.length() > 0) {
      append(document.createTextNode(text.toString()));
      text.setLength(0);
    }
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    declarations.put(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    flushText();
    Element element = document.createElementNS(namespace.isEmpty() ? null : namespace, name);
    for (Map.Entry<String, String> declaration : declarations.entrySet()) {
      element.setAttributeNS(
          XMLConstants.XMLNS_ATTRIBUTE_NS_URI, declaration.getKey(), declaration.getValue());
    }
    declarations.clear();
    for (int i = 0; i < attributes.getLength(); i++) {
      String uri = attributes.getURI(i);
      element.setAttributeNS(
          uri.isEmpty() ? null : uri, attributes.getQName(i), attributes.getValue(i));
      if (findings.isIdAttribute(i)) {
        element.setIdAttribute(attributes.getQName(i), true);
      }
    }
    append(element);
    parent = element;
    depth++;
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    flushText();
    parent = parent.getParentNode();
    depth--;
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    text.append(chars, start, length);
  }

  @Override
  public void startCDATA() {
    flushText();
  }

  @Override
  public void endCDATA() {
    append(document.createCDATASection(text.toString()));
    text.setLength(0);
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    flushText();
    append(document.createComment(new String(chars, start, length)));
  }

  @Override
  public void processingInstruction(String target, String data) {
    flushText();
    append(document.createProcessingInstruction(target, data));
  }
}

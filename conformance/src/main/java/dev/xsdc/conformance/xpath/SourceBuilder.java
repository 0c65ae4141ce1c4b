package dev.xsdc.conformance.xpath;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.validation.TypeInfoProvider;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the tree of a document from its SAX events. */
final class SourceBuilder extends DefaultHandler2 {
  private static final QName XML_ID = new QName(XMLConstants.XML_NS_URI, "id");

  private final NameSymbols symbols;
  private final @Nullable TypeInfoProvider types;
  private final SourceNode document;
  private final Deque<SourceNode> open = new ArrayDeque<>();
  private final Map<String, String> declared = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private boolean inDtd;

  /** {@code types} tells of the validator that the events come through, if they do. */
  SourceBuilder(NameSymbols symbols, @Nullable TypeInfoProvider types) {
    this.symbols = symbols;
    this.types = types;
    this.document = new SourceNode(NodeKind.DOCUMENT, null, null, symbols);
    open.push(document);
  }

  SourceNode document() {
    return document;
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    declared.put(prefix, uri);
  }

  @Override
  public void startElement(String uri, String localName, String qName, Attributes attributes) {
    SourceNode element = add(NodeKind.ELEMENT, name(uri, localName, qName), null);
    element.namespaces = new TreeMap<>(open.element().namespaces);
    element.namespaces.putAll(declared);
    element.namespaces.remove("", "");
    declared.clear();
    open.push(element);
    for (int i = 0; i < attributes.getLength(); i++) {
      QName name = name(attributes.getURI(i), attributes.getLocalName(i), attributes.getQName(i));
      SourceNode attribute = add(NodeKind.ATTRIBUTE, name, attributes.getValue(i));
      if (types != null) {
        Annotations.apply(types.getAttributeTypeInfo(i), attribute, element.namespaces);
      } else if (name.equals(XML_ID) || attributes.getType(i).startsWith("ID")) {
        attribute.annotation =
            name.equals(XML_ID) ? Builtin.ID : Builtin.named(attributes.getType(i));
      }
    }
    String nil = attributes.getValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");
    element.isNilled = types != null && nil != null && Set.of("true", "1").contains(nil.strip());
  }

  @Override
  public void endElement(String uri, String localName, String qName) {
    endText();
    SourceNode element = open.pop();
    if (types != null) {
      Annotations.apply(types.getElementTypeInfo(), element, element.namespaces);
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    text.append(chars, start, length);
  }

  @Override
  public void ignorableWhitespace(char[] chars, int start, int length) {
    open.element().isElementOnly = types != null;
  }

  @Override
  public void processingInstruction(String target, String data) {
    add(NodeKind.PROCESSING_INSTRUCTION, new QName(target), data);
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    if (!inDtd) {
      add(NodeKind.COMMENT, null, new String(chars, start, length));
    }
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    inDtd = true;
  }

  @Override
  public void endDTD() {
    inDtd = false;
  }

  private SourceNode add(NodeKind kind, @Nullable QName name, @Nullable String value) {
    endText();
    SourceNode node = new SourceNode(kind, name, value, symbols);
    open.element().append(node);
    return node;
  }

  private void endText() {
    if (!text.isEmpty()) {
      open.element().append(new SourceNode(NodeKind.TEXT, null, text.toString(), symbols));
      text.setLength(0);
    }
  }

  private static QName name(String uri, String localName, String qName) {
    return new QName(uri, localName, qName.substring(0, Math.max(qName.indexOf(':'), 0)));
  }
}

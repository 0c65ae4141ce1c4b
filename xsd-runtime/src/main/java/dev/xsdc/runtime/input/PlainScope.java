package dev.xsdc.runtime.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** The elements that {@link PlainReader} has opened, and their namespace declarations. */
final class PlainScope {
  private record Declaration(
      int depth, PlainName.Prefix prefix, String namespace, @Nullable String hidden) {}

  private final ContentHandler handler;
  private final List<Declaration> declarations = new ArrayList<>();
  private PlainName[] elements = new PlainName[16];

  /** The depth of the innermost element that has declarations, or -1. */
  private int declaringDepth = -1;

  int depth;
  boolean rootClosed;

  PlainScope(ContentHandler handler) {
    this.handler = handler;
  }

  int declarations() {
    return declarations.size();
  }

  PlainName innermost() {
    return elements[depth - 1];
  }

  /** Binds a prefix for the next element, unless either is reserved or the prefix is undeclared. */
  boolean declare(PlainName.Prefix prefix, String namespace) {
    if (prefix.text.equals(XMLConstants.XML_NS_PREFIX)
        || prefix.text.equals(XMLConstants.XMLNS_ATTRIBUTE)
        || namespace.equals(XMLConstants.XML_NS_URI)
        || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
        || (namespace.isEmpty() && !prefix.text.isEmpty())) {
      return false;
    }
    declarations.add(new Declaration(depth, prefix, namespace, prefix.namespace));
    prefix.namespace = namespace;
    declaringDepth = depth;
    return true;
  }

  /** Sends the start of an element, whose prefix is bound. */
  void open(PlainName name, Attributes attributes) throws SAXException {
    if (declaringDepth == depth) {
      startMappings();
    }
    if (depth == elements.length) {
      elements = Arrays.copyOf(elements, 2 * depth);
    }
    elements[depth++] = name;
    handler.startElement(
        requireNonNull(name.prefix.namespace), name.localName, name.written, attributes);
  }

  private void startMappings() throws SAXException {
    int first = declarations.size();
    while (first > 0 && declarations.get(first - 1).depth == depth) {
      first--;
    }
    for (; first < declarations.size(); first++) {
      handler.startPrefixMapping(
          declarations.get(first).prefix.text, declarations.get(first).namespace);
    }
  }

  /** Sends the end of the innermost element. */
  void close(PlainName name) throws SAXException {
    handler.endElement(requireNonNull(name.prefix.namespace), name.localName, name.written);
    rootClosed = --depth == 0;
    while (declaringDepth == depth) {
      handler.endPrefixMapping(undeclare());
    }
  }

  private String undeclare() {
    Declaration last = declarations.remove(declarations.size() - 1);
    last.prefix.namespace = last.hidden;
    declaringDepth = declarations.isEmpty() ? -1 : declarations.get(declarations.size() - 1).depth;
    return last.prefix.text;
  }

  /** Tells the next parser what is open. */
  void handOver(OpenElements open) {
    int next = 0;
    for (int level = 0; level < depth; level++) {
      for (; next < declarations.size() && declarations.get(next).depth == level; next++) {
        open.declare(declarations.get(next).prefix.text, declarations.get(next).namespace);
      }
      open.open(elements[level].written);
    }
    open.rootClosed = rootClosed;
  }

  /** Leaves the prefixes unbound for the next document. */
  void unwind() {
    while (!declarations.isEmpty()) {
      undeclare();
    }
  }
}

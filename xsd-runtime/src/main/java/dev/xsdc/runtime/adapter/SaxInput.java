package dev.xsdc.runtime.adapter;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Namespaces;
import dev.xsdc.runtime.xml.StartTag;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.DefaultHandler;

/** Turns SAX events into calls of a sink. */
public final class SaxInput extends DefaultHandler {
  private static final char[] NO_TEXT = new char[0];

  private final DocumentContext document;
  private final ContentSink sink;
  private @Nullable Locator locator;
  private int depth;

  /** The context must have begun the document. */
  public SaxInput(DocumentContext document, ContentSink sink) {
    this.document = document;
    this.sink = sink;
  }

  @Override
  public void setDocumentLocator(@Nullable Locator locator) {
    this.locator = locator;
  }

  @Override
  public void unparsedEntityDecl(
      String name,
      @Nullable String publicId,
      @Nullable String systemId,
      @Nullable String notation) {
    document.declareUnparsedEntity(name);
  }

  /** Notes a part of the DTD that was not read. Other entities are for the caller to refuse. */
  @Override
  public void skippedEntity(String name) {
    document.hasUnreadDtd |= MalformedXmlException.ofSkipped(name, null) == null;
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    Namespaces namespaces = document.namespaces;
    namespaces.declare(namespaces.prefix(prefix), namespaces.intern(namespace), depth + 1);
  }

  @Override
  public void startElement(String namespace, String localName, String written, Attributes given)
      throws SAXException {
    if (depth++ == 0) {
      describeDocument();
    }
    Name name = sink.place().next.name;
    if (!name.is(namespace, localName, written)) {
      name = name(namespace, localName, written);
    }
    StartTag tag = document.tag;
    tag.clear(given);
    for (int i = 0, count = given.getLength(); i < count; i++) {
      Name attribute = name(given.getURI(i), given.getLocalName(i), given.getQName(i));
      if (attribute.declares == null) {
        tag.addGiven(attribute, i);
      }
    }
    sink.start(name, Location.of(locator));
  }

  /** A parser knows these only once it has read the XML declaration. */
  private void describeDocument() {
    if (locator != null && locator.getSystemId() != null) {
      document.systemId = locator.getSystemId();
    }
    document.isXml11 =
        locator instanceof Locator2 detailed && "1.1".equals(detailed.getXMLVersion());
  }

  /** SAX lets a parser leave out either the local name or the name as written. */
  private Name name(
      @Nullable String namespace, @Nullable String localName, @Nullable String written) {
    String local = localName == null || localName.isEmpty() ? requireNonNull(written) : localName;
    return document.names.of(
        namespace == null ? "" : namespace,
        local,
        written == null || written.isEmpty() ? local : written);
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    sink.text(text, start, start + length);
  }

  /** What a DTD calls ignorable is text to a schema. */
  @Override
  public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
    characters(text, start, length);
  }

  @Override
  public void endElement(String namespace, String localName, String written) throws SAXException {
    sink.end(NO_TEXT, 0, 0, Location.of(locator));
    if (document.namespaces.hasDeclarations(depth)) {
      document.namespaces.close(depth);
    }
    depth--;
  }
}

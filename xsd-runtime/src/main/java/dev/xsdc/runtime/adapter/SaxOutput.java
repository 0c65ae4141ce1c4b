package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Namespaces;
import dev.xsdc.runtime.xml.Prefix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.AttributesImpl;

/** A sink that sends SAX events. During a tag's event, the locator points at its {@code <}. */
final class SaxOutput extends ContentSink implements Locator2 {
  private final DocumentContext document;
  private final ContentHandler handler;
  private final @Nullable LexicalHandler lexical;
  private final @Nullable DTDHandler declarations;

  /**
   * Whether this acts as a parser would: it reports the DTD, and skips an entity it cannot read.
   */
  private final boolean isParser;

  private final List<Name> open = new ArrayList<>();
  private final AttributesImpl attributes = new AttributesImpl();
  private long location = Location.of(1, 1);

  SaxOutput(DocumentContext document, ContentHandler handler) {
    this(
        document,
        handler,
        handler instanceof LexicalHandler wanted ? wanted : null,
        handler instanceof DTDHandler wanted ? wanted : null,
        false);
  }

  SaxOutput(
      DocumentContext document,
      ContentHandler handler,
      @Nullable LexicalHandler lexical,
      @Nullable DTDHandler declarations,
      boolean isParser) {
    this.document = document;
    this.handler = handler;
    this.lexical = lexical;
    this.declarations = declarations;
    this.isParser = isParser;
  }

  void begin() throws SAXException {
    document.listener = new Markup();
    handler.setDocumentLocator(this);
    handler.startDocument();
  }

  void finish() throws SAXException {
    handler.endDocument();
  }

  @Override
  public Name innermost() {
    return open.get(open.size() - 1);
  }

  @Override
  public void start(Name name, long location) throws SAXException {
    int depthLimit = document.options.limit(Limit.DEPTH);
    if (open.size() >= depthLimit) {
      throw Limit.DEPTH.exceeded(depthLimit);
    }
    this.location = location;
    open.add(name);
    Namespaces namespaces = document.namespaces;
    for (int i = namespaces.firstAt(open.size()); i < namespaces.size(); i++) {
      Prefix prefix = namespaces.declared(i);
      handler.startPrefixMapping(prefix.text, prefix.namespace == null ? "" : prefix.namespace);
    }
    attributes.clear();
    for (int i = 0; i < document.tag.size(); i++) {
      Name attribute = document.tag.name(i);
      attributes.addAttribute(
          attribute.namespace,
          attribute.localName,
          attribute.written,
          "CDATA",
          document.tag.value(i));
    }
    handler.startElement(name.namespace, name.localName, name.written, attributes);
  }

  @Override
  public void text(char[] chars, int from, int to) throws SAXException {
    if (to > from) {
      handler.characters(chars, from, to - from);
    }
  }

  @Override
  public void end(char[] chars, int from, int to, long location) throws SAXException {
    text(chars, from, to);
    this.location = location;
    Name name = innermost();
    handler.endElement(name.namespace, name.localName, name.written);
    Namespaces namespaces = document.namespaces;
    for (int i = namespaces.firstAt(open.size()); i < namespaces.size(); i++) {
      handler.endPrefixMapping(namespaces.declared(i).text);
    }
    open.remove(open.size() - 1);
  }

  @Override
  public void skippedEntity(String name, MalformedXmlException reason) throws SAXException {
    if (!isParser) {
      throw reason;
    }
    handler.skippedEntity(name);
  }

  @Override
  public int getLineNumber() {
    return Location.line(location);
  }

  @Override
  public int getColumnNumber() {
    return Location.column(location);
  }

  @Override
  public @Nullable String getSystemId() {
    return document.systemId;
  }

  @Override
  public @Nullable String getPublicId() {
    return null;
  }

  @Override
  public String getXMLVersion() {
    return document.isXml11 ? "1.1" : "1.0";
  }

  @Override
  public @Nullable String getEncoding() {
    return null;
  }

  /** Passes on all that is neither an element nor text. */
  private final class Markup extends DefaultHandler2 {
    private boolean isHidden;

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId)
        throws SAXException {
      isHidden = !isParser;
      if (lexical != null && !isHidden) {
        lexical.startDTD(name, publicId, systemId);
      }
    }

    @Override
    public void endDTD() throws SAXException {
      if (document.hasUnreadDtd) {
        handler.skippedEntity("[dtd]");
      }
      if (lexical != null && !isHidden) {
        lexical.endDTD();
      }
      isHidden = false;
    }

    @Override
    public void notationDecl(String name, @Nullable String publicId, @Nullable String systemId)
        throws SAXException {
      if (declarations != null && !isHidden) {
        declarations.notationDecl(name, publicId, systemId);
      }
    }

    @Override
    public void unparsedEntityDecl(
        String name, @Nullable String publicId, @Nullable String systemId, String notation)
        throws SAXException {
      if (declarations != null) {
        declarations.unparsedEntityDecl(name, publicId, systemId, notation);
      }
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
      if (!isHidden) {
        handler.processingInstruction(target, data);
      }
    }

    @Override
    public void comment(char[] text, int start, int length) throws SAXException {
      if (lexical != null && !isHidden) {
        lexical.comment(text, start, length);
      }
    }

    @Override
    public void startCDATA() throws SAXException {
      if (lexical != null) {
        lexical.startCDATA();
      }
    }

    @Override
    public void endCDATA() throws SAXException {
      if (lexical != null) {
        lexical.endCDATA();
      }
    }
  }
}

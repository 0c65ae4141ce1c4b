package dev.xsdc.runtime.adapter.jdk;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Passes on the events of the JDK's parser for one document. It hides the made-up first line,
 * locates tags, applies the limits that the parser lacks, and refuses external entities.
 */
final class JdkEvents extends DefaultHandler2 {
  private final ValidationOptions options;
  private final TagLocator locator;
  private final ContentHandler handler;
  private final @Nullable LexicalHandler lexical;
  private final XMLReader parser;
  private final JdkInput input;
  private final TagFinder tags;
  private final SeenNames names;
  private final int mostNameBytes;
  private final int mostAttributes;

  private Locator parserLocator = new LocatorImpl();
  private boolean inLeadIn = true;
  private boolean inDoctype;
  private boolean hasUnreadDtd;
  private boolean sawElement;
  private int entityDepth;
  private int declarationsInScope;
  private final Map<String, Integer> declaredAttributes = new HashMap<>();
  private int nestingEntities;

  // Where the parser was at the last start tag: an empty element ends at the same place.
  private int startTagLine;
  private int startTagColumn;

  JdkEvents(
      ValidationOptions options,
      ContentHandler handler,
      TagLocator locator,
      XMLReader parser,
      JdkInput input,
      TagFinder tags,
      SeenNames names) {
    this.options = options;
    this.locator = locator;
    this.handler = handler;
    this.lexical = handler instanceof LexicalHandler wanted ? wanted : null;
    this.parser = parser;
    this.input = input;
    this.tags = tags;
    this.names = names;
    this.mostNameBytes = options.limit(Limit.NAME_MEMORY);
    this.mostAttributes = options.limit(Limit.ATTRIBUTES);
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    parserLocator = locator;
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) throws SAXException {
    noteName(prefix);
    noteName(namespace);
    if (++declarationsInScope > mostAttributes) {
      throw Limit.ATTRIBUTES.exceeded(mostAttributes);
    }
    handler.startPrefixMapping(prefix, namespace);
  }

  @Override
  public void endPrefixMapping(String prefix) throws SAXException {
    declarationsInScope--;
    handler.endPrefixMapping(prefix);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes)
      throws SAXException {
    sawElement = true;

    input.noteEvent();
    if (entityDepth == 0) {
      tags.locateNextTag(locator);
      startTagLine = parserLocator.getLineNumber();
      startTagColumn = parserLocator.getColumnNumber();
    }
    noteName(name);
    for (int i = attributes.getLength() - 1; i >= 0; i--) {
      noteName(attributes.getQName(i));
    }
    handler.startElement(namespace, localName, name, attributes);
  }

  @Override
  public void endElement(String namespace, String localName, String name) throws SAXException {

    input.noteEvent();
    if (entityDepth == 0
        && (parserLocator.getColumnNumber() != startTagColumn
            || parserLocator.getLineNumber() != startTagLine)) {
      tags.locateNextTag(locator);
    }
    handler.endElement(namespace, localName, name);
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    input.noteEvent();
    handler.characters(text, start, length);
  }

  /** What a DTD calls ignorable is text to a schema. */
  @Override
  public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
    characters(text, start, length);
  }

  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    if (inLeadIn) {
      inLeadIn = false;
      return;
    }
    if (!inDoctype) {
      input.noteEvent();
    }
    noteName(target);
    handler.processingInstruction(target, data);
  }

  @Override
  public void comment(char[] text, int start, int length) throws SAXException {
    if (!inDoctype) {
      input.noteEvent();
      if (lexical != null) {
        lexical.comment(text, start, length);
      }
    }
  }

  @Override
  public void startCDATA() throws SAXException {
    input.noteEvent();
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

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId)
      throws SAXException {
    if (!options.isDoctypeAllowed()) {
      throw atParserPosition(
          MalformedXmlException.DOCTYPE,
          "a DOCTYPE is not allowed here; remove it",
          parserLocator.getLineNumber(),
          parserLocator.getColumnNumber());
    }
    inDoctype = true;
    hasUnreadDtd = systemId != null;
    input.boundBy(Limit.DOCTYPE_LENGTH);
  }

  @Override
  public void endDTD() throws SAXException {
    if (hasUnreadDtd) {
      handler.skippedEntity("[dtd]");
    }
    inDoctype = false;
    input.boundBy(Limit.VALUE_LENGTH);
  }

  @Override
  public void startEntity(String name) {
    entityDepth++;
  }

  @Override
  public void endEntity(String name) {
    entityDepth--;
  }

  @Override
  public void elementDecl(String name, String model) {
    noteName(name);
  }

  @Override
  public void attributeDecl(
      String element, String name, String type, @Nullable String mode, @Nullable String value) {
    noteName(element);
    noteName(name);
    int most = options.limit(Limit.DOCTYPE_ATTRIBUTES);
    int count = declaredAttributes.getOrDefault(element, 0) + 1;
    if (count > most) {
      throw Limit.DOCTYPE_ATTRIBUTES.exceeded(most);
    }
    declaredAttributes.put(element, count);
  }

  @Override
  public void internalEntityDecl(String name, String text) throws SAXException {
    noteName(name);
    JdkReader.limitEntityText(parser, options.limit(Limit.ENTITY_TEXT));
    // The parser recurses once for each entity that ends inside another.
    int most = options.limit(Limit.ENTITY_NESTING);
    if (refersToEntity(text, name.startsWith("%") ? '%' : '&') && ++nestingEntities > most) {
      throw Limit.ENTITY_NESTING.exceeded(most);
    }
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
    noteName(name);
  }

  @Override
  public void unparsedEntityDecl(
      String name, @Nullable String publicId, String systemId, String notation)
      throws SAXException {
    noteName(name);
    if (handler instanceof DTDHandler declarations) {
      declarations.unparsedEntityDecl(name, publicId, systemId, notation);
    }
  }

  @Override
  public InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String base, String systemId)
      throws SAXException {
    if (inDoctype) {
      hasUnreadDtd = true;
      return new InputSource(new StringReader(""));
    }
    throw atParserPosition(
        MalformedXmlException.EXTERNAL_ENTITY,
        Faults.unreadEntity(systemId),
        parserLocator.getLineNumber(),
        parserLocator.getColumnNumber());
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    String message = String.valueOf(e.getMessage());
    Limit limit = JdkMessages.limitIn(message);
    if (limit != null) {
      throw limit.exceeded(options.limit(limit));
    }
    String undeclared = hasUnreadDtd ? JdkMessages.undeclaredEntity(message) : null;
    if (undeclared != null) {
      throw atParserPosition(
          MalformedXmlException.EXTERNAL_ENTITY,
          Faults.undeclaredEntity(undeclared, true),
          e.getLineNumber(),
          e.getColumnNumber());
    }
    String plain = JdkMessages.explain(message, sawElement);
    if (e.getLineNumber() < 1 || (isInDocument() && JdkMessages.isCutOff(message))) {
      throw MalformedXmlException.notWellFormed(plain, tags.location());
    }
    throw atParserPosition(
        MalformedXmlException.NOT_WELL_FORMED, plain, e.getLineNumber(), e.getColumnNumber());
  }

  MalformedXmlException misplacedDoctype() {
    return atParserPosition(
        MalformedXmlException.NOT_WELL_FORMED,
        "a DOCTYPE may stand only before the root element",
        parserLocator.getLineNumber(),
        parserLocator.getColumnNumber());
  }

  /** In an entity the parser counts from the entity's start, so the latest tag has to do. */
  private MalformedXmlException atParserPosition(
      String code, String message, int line, int column) {
    return new MalformedXmlException(
        code, message, isInDocument() ? input.location(line, column) : Location.of(locator));
  }

  private boolean isInDocument() {
    return JdkReader.DOCUMENT_ID.equals(parserLocator.getPublicId());
  }

  private void noteName(String name) {
    if (names.add(name) && names.bytes() > mostNameBytes) {
      throw Limit.NAME_MEMORY.exceeded(mostNameBytes);
    }
  }

  private static boolean refersToEntity(String text, char opener) {
    for (int at = text.indexOf(opener); at >= 0; at = text.indexOf(opener, at + 1)) {
      if (!text.startsWith("#", at + 1)) {
        return true;
      }
    }
    return false;
  }
}

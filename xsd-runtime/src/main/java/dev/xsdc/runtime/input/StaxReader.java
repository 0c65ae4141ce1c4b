package dev.xsdc.runtime.input;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartDocument;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.stax.StAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.ext.Locator2Impl;

/**
 * Sends what a StAX reader reads as SAX events: a whole document, or one element. After an element,
 * the reader is left on its end tag.
 */
final class StaxReader {
  private final ContentHandler handler;
  private final TagSender tags;
  private final Locator2Impl locator = new Locator2Impl();

  StaxReader(ContentHandler handler) {
    this.handler = handler;
    this.tags = new TagSender(handler);
  }

  /** The prefixes in scope around the element that the source is at, if it is at one. */
  static @Nullable NamespaceContext outerNamespaces(StAXSource source) {
    XMLStreamReader stream = source.getXMLStreamReader();
    if (stream != null) {
      return stream.isStartElement() ? stream.getNamespaceContext() : null;
    }
    try {
      return source.getXMLEventReader().peek() instanceof StartElement start
          ? start.getNamespaceContext()
          : null;
    } catch (XMLStreamException e) {
      return null; // Reading meets the same error, and reports it.
    }
  }

  void read(StAXSource source) throws IOException, SAXException {
    locator.setSystemId(source.getSystemId());
    try {
      XMLEventReader events = source.getXMLEventReader();
      read(
          events != null
              ? events
              : XMLInputFactory.newDefaultFactory()
                  .createXMLEventReader(source.getXMLStreamReader()));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException broken) {
        throw broken;
      }
      locate(e.getLocation());
      throw malformed(
          MalformedXmlException.NOT_WELL_FORMED,
          WellFormedness.explainStax(String.valueOf(e.getMessage())));
    }
  }

  private void read(XMLEventReader events) throws XMLStreamException, SAXException {
    XMLEvent event = events.nextEvent();
    boolean whole = event.isStartDocument();
    locator.setXMLVersion(whole ? ((StartDocument) event).getVersion() : "1.0");
    handler.setDocumentLocator(locator);
    handler.startDocument();
    send(event);
    while (whole ? !event.isEndDocument() : tags.depth() > 0) {
      if (!events.hasNext()) {
        throw malformed(MalformedXmlException.NOT_WELL_FORMED, "the document ends too soon");
      }
      event = events.nextEvent();
      send(event);
    }
    handler.endDocument();
  }

  private void send(XMLEvent event) throws SAXException {
    switch (event.getEventType()) {
      case XMLStreamConstants.START_ELEMENT -> {
        locate(event.getLocation());
        start(event.asStartElement());
      }
      case XMLStreamConstants.END_ELEMENT -> {
        locate(event.getLocation());
        tags.end();
      }
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
        if (tags.depth() > 0) {
          char[] text = event.asCharacters().getData().toCharArray();
          handler.characters(text, 0, text.length);
        }
      }
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
        ProcessingInstruction instruction = (ProcessingInstruction) event;
        handler.processingInstruction(instruction.getTarget(), instruction.getData());
      }
      case XMLStreamConstants.COMMENT -> {
        if (handler instanceof LexicalHandler lexical) {
          char[] text = ((Comment) event).getText().toCharArray();
          lexical.comment(text, 0, text.length);
        }
      }
      case XMLStreamConstants.DTD -> sendUnparsedEntities(((DTD) event).getEntities());
      case XMLStreamConstants.ENTITY_REFERENCE ->
          throw malformed(
              MalformedXmlException.EXTERNAL_ENTITY,
              WellFormedness.unexpandedEntity(((EntityReference) event).getName()));
      default -> {}
    }
  }

  private void start(StartElement element) throws SAXException {
    for (Iterator<Namespace> all = element.getNamespaces(); all.hasNext(); ) {
      Namespace declared = all.next();
      tags.declare(
          Objects.requireNonNullElse(declared.getPrefix(), ""),
          Objects.requireNonNullElse(declared.getNamespaceURI(), ""));
    }
    if (tags.depth() == 0) {
      String outerDefault = element.getNamespaceURI("");
      tags.declare("", outerDefault == null ? "" : outerDefault);
    }
    for (Iterator<Attribute> all = element.getAttributes(); all.hasNext(); ) {
      Attribute attribute = all.next();
      QName name = attribute.getName();
      if (TagSender.declaredPrefix(written(name)) == null) {
        tags.attribute(name.getNamespaceURI(), written(name), attribute.getValue());
      }
    }
    tags.start(element.getName().getNamespaceURI(), written(element.getName()));
  }

  private void sendUnparsedEntities(@Nullable List<EntityDeclaration> entities)
      throws SAXException {
    if (entities != null && handler instanceof DTDHandler declarations) {
      for (EntityDeclaration entity : entities) {
        if (entity.getNotationName() != null) {
          declarations.unparsedEntityDecl(
              entity.getName(),
              entity.getPublicId(),
              entity.getSystemId(),
              entity.getNotationName());
        }
      }
    }
  }

  private void locate(@Nullable Location location) {
    locator.setLineNumber(location == null ? -1 : location.getLineNumber());
    locator.setColumnNumber(location == null ? -1 : location.getColumnNumber());
  }

  private MalformedXmlException malformed(String code, String message) {
    return new MalformedXmlException(
        code, message, locator.getLineNumber(), locator.getColumnNumber());
  }

  private static String written(QName name) {
    return name.getPrefix().isEmpty()
        ? name.getLocalPart()
        : name.getPrefix() + ":" + name.getLocalPart();
  }
}

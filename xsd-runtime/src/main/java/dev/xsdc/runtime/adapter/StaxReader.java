package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.adapter.jdk.JdkMessages;
import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventReader;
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
import javax.xml.transform.Source;
import javax.xml.transform.stax.StAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * Reads a whole document, or one element, from a StAX reader of either kind. After an element, the
 * reader is left on its end tag. Android has no StAX, so no other class here names its types.
 */
final class StaxReader {
  private final DocumentContext document;
  private final ContentSink sink;
  private final TreeFeed feed;
  private long location = Location.UNKNOWN;
  private boolean sawRoot;

  StaxReader(DocumentContext document, ContentSink sink) {
    this.document = document;
    this.sink = sink;
    feed = new TreeFeed(document, sink);
  }

  static boolean reads(Source source) {
    return source instanceof StAXSource;
  }

  /** The prefixes in scope around the element that the source is at, if it is at one. */
  static @Nullable NamespaceContext outerNamespaces(Source source) {
    XMLStreamReader stream = ((StAXSource) source).getXMLStreamReader();
    if (stream != null) {
      return stream.isStartElement() ? stream.getNamespaceContext() : null;
    }
    try {
      return ((StAXSource) source).getXMLEventReader().peek() instanceof StartElement start
          ? start.getNamespaceContext()
          : null;
    } catch (XMLStreamException e) {
      return null; // Reading meets the same error, and reports it.
    }
  }

  void read(Source source) throws IOException, SAXException {
    StAXSource stax = (StAXSource) source;
    try {
      if (stax.getXMLStreamReader() != null) {
        read(stax.getXMLStreamReader());
      } else {
        read(stax.getXMLEventReader());
      }
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (RuntimeException e) {
      // Woodstox and Aalto parse text only when it is asked for, and throw its faults unchecked.
      if (e.getCause() instanceof XMLStreamException late) {
        throw malformed(late);
      }
      throw e;
    }
  }

  private MalformedXmlException malformed(XMLStreamException e) throws IOException {
    if ((e.getNestedException() != null ? e.getNestedException() : e.getCause())
        instanceof IOException broken) {
      throw broken;
    }
    locate(e.getLocation());
    return MalformedXmlException.notWellFormed(
        JdkMessages.explainStax(String.valueOf(e.getMessage())), location);
  }

  private void read(XMLStreamReader stream) throws XMLStreamException, SAXException {
    boolean whole = stream.getEventType() == XMLStreamConstants.START_DOCUMENT;
    document.isXml11 = whole && "1.1".equals(stream.getVersion());
    for (int event = stream.getEventType();
        event != XMLStreamConstants.END_DOCUMENT;
        event = stream.next()) {
      take(stream, event);
      if (!whole && feed.depth() == 0) {
        return;
      } else if (!stream.hasNext()) {
        throw endsTooSoon();
      }
    }
    requireWhole();
  }

  private void take(XMLStreamReader stream, int event) throws SAXException {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> start(stream);
      case XMLStreamConstants.END_ELEMENT -> feed.end("", locate(stream.getLocation()));
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
        if (feed.depth() > 0) {
          char[] text = stream.getTextCharacters();
          sink.text(text, stream.getTextStart(), stream.getTextStart() + stream.getTextLength());
        }
      }
      case XMLStreamConstants.PROCESSING_INSTRUCTION ->
          feed.instruction(stream.getPITarget(), stream.getPIData());
      case XMLStreamConstants.COMMENT -> feed.comment(stream.getText());
      case XMLStreamConstants.DTD -> takeEntities(entities(stream));
      case XMLStreamConstants.ENTITY_REFERENCE ->
          throw MalformedXmlException.unexpanded(
              stream.getLocalName(), locate(stream.getLocation()));
      default -> {}
    }
  }

  private static @Nullable Object entities(XMLStreamReader stream) {
    try {
      return stream.getProperty("javax.xml.stream.entities");
    } catch (IllegalArgumentException unknown) {
      return null; // A reader that keeps no DTD. A value that names an entity is then an error.
    }
  }

  private void start(XMLStreamReader stream) throws SAXException {
    feed.beginTag();
    for (int i = 0, count = stream.getNamespaceCount(); i < count; i++) {
      feed.declare(stream.getNamespacePrefix(i), stream.getNamespaceURI(i));
    }
    if (feed.depth() == 0) {
      feed.declare("", stream.getNamespaceURI(""));
    }
    for (int i = 0, count = stream.getAttributeCount(); i < count; i++) {
      attribute(stream.getAttributeName(i), stream.getAttributeValue(i));
    }
    start(stream.getName(), stream.getLocation());
  }

  private void read(XMLEventReader events) throws XMLStreamException, SAXException {
    XMLEvent event = events.nextEvent();
    boolean whole = event.isStartDocument();
    document.isXml11 = whole && "1.1".equals(((StartDocument) event).getVersion());
    for (; !event.isEndDocument(); event = events.nextEvent()) {
      take(event);
      if (!whole && feed.depth() == 0) {
        return;
      } else if (!events.hasNext()) {
        throw endsTooSoon();
      }
    }
    requireWhole();
  }

  private void take(XMLEvent event) throws SAXException {
    switch (event.getEventType()) {
      case XMLStreamConstants.START_ELEMENT -> start(event.asStartElement());
      case XMLStreamConstants.END_ELEMENT -> feed.end("", locate(event.getLocation()));
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
        if (feed.depth() > 0) {
          feed.text(event.asCharacters().getData());
        }
      }
      case XMLStreamConstants.PROCESSING_INSTRUCTION ->
          feed.instruction(
              ((ProcessingInstruction) event).getTarget(),
              ((ProcessingInstruction) event).getData());
      case XMLStreamConstants.COMMENT -> feed.comment(((Comment) event).getText());
      case XMLStreamConstants.DTD -> takeEntities(((DTD) event).getEntities());
      case XMLStreamConstants.ENTITY_REFERENCE ->
          throw MalformedXmlException.unexpanded(
              ((EntityReference) event).getName(), locate(event.getLocation()));
      default -> {}
    }
  }

  private void start(StartElement element) throws SAXException {
    feed.beginTag();
    for (Iterator<Namespace> all = element.getNamespaces(); all.hasNext(); ) {
      Namespace declared = all.next();
      feed.declare(declared.getPrefix(), declared.getNamespaceURI());
    }
    if (feed.depth() == 0) {
      feed.declare("", element.getNamespaceURI(""));
    }
    for (Iterator<Attribute> all = element.getAttributes(); all.hasNext(); ) {
      Attribute attribute = all.next();
      attribute(attribute.getName(), attribute.getValue());
    }
    start(element.getName(), element.getLocation());
  }

  private void attribute(QName name, String value) throws SAXException {
    feed.attribute(
        feed.attributeName(name.getNamespaceURI(), name.getLocalPart(), written(name)), value);
  }

  private void start(QName name, javax.xml.stream.@Nullable Location at) throws SAXException {
    sawRoot = true;
    feed.start(name.getNamespaceURI(), name.getLocalPart(), written(name), locate(at));
  }

  /** Readers disagree on the class of the list and of its items, so both are tested. */
  private void takeEntities(@Nullable Object entities) throws SAXException {
    for (Object item : entities instanceof List<?> list ? list : List.of()) {
      if (item instanceof EntityDeclaration entity) {
        feed.entity(
            entity.getName(), entity.getPublicId(), entity.getSystemId(), entity.getNotationName());
      }
    }
  }

  /** A reader that the caller has written may end anywhere, and that must not pass as valid. */
  private void requireWhole() throws MalformedXmlException {
    if (!sawRoot || feed.depth() > 0) {
      throw endsTooSoon();
    }
  }

  private MalformedXmlException endsTooSoon() {
    return MalformedXmlException.notWellFormed("the document ends too soon", location);
  }

  private long locate(javax.xml.stream.@Nullable Location at) {
    location =
        at == null ? Location.UNKNOWN : Location.of(at.getLineNumber(), at.getColumnNumber());
    return location;
  }

  private static String written(QName name) {
    return name.getPrefix().isEmpty()
        ? name.getLocalPart()
        : name.getPrefix() + ":" + name.getLocalPart();
  }
}

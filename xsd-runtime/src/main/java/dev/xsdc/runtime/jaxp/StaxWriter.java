package dev.xsdc.runtime.jaxp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stax.StAXSource;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Writes to a StAX result. The JDK's own bridge declares the default namespace twice. */
final class StaxWriter extends DefaultHandler2 {
  private final XMLEventFactory events = XMLEventFactory.newDefaultFactory();
  private final List<Namespace> declarations = new ArrayList<>();
  private final StAXResult result;
  private final boolean wholeDocument;

  /** One element is written as such, so that it can go into a larger document. */
  StaxWriter(Result result, boolean wholeDocument) {
    this.result = (StAXResult) result;
    this.wholeDocument = wholeDocument;
  }

  static boolean writes(Source source, Result result) {
    return source instanceof StAXSource && result instanceof StAXResult;
  }

  @Override
  public void startDocument() throws SAXException {
    if (wholeDocument) {
      write(events.createStartDocument());
    }
  }

  @Override
  public void endDocument() throws SAXException {
    if (wholeDocument) {
      write(events.createEndDocument());
    }
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    declarations.add(events.createNamespace(prefix, namespace));
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes given)
      throws SAXException {
    List<Attribute> attributes = new ArrayList<>();
    for (int i = 0; i < given.getLength(); i++) {
      String prefix = prefix(given.getQName(i));
      if (!prefix.equals("xmlns")) {
        attributes.add(
            events.createAttribute(
                prefix, given.getURI(i), given.getLocalName(i), given.getValue(i)));
      }
    }
    write(
        events.createStartElement(
            prefix(name), namespace, localName, attributes.iterator(), declarations.iterator()));
    declarations.clear();
  }

  @Override
  public void endElement(String namespace, String localName, String name) throws SAXException {
    write(events.createEndElement(prefix(name), namespace, localName));
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    write(events.createCharacters(new String(text, start, length)));
  }

  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    write(events.createProcessingInstruction(target, data));
  }

  @Override
  public void comment(char[] text, int start, int length) throws SAXException {
    write(events.createComment(new String(text, start, length)));
  }

  private void write(XMLEvent event) throws SAXException {
    try {
      XMLEventWriter writer = result.getXMLEventWriter();
      if (writer != null) {
        writer.add(event);
      } else {
        write(event, result.getXMLStreamWriter());
      }
    } catch (XMLStreamException e) {
      throw new SAXException(e);
    }
  }

  private static void write(XMLEvent event, XMLStreamWriter out) throws XMLStreamException {
    if (event.isStartElement()) {
      writeStartTag(event.asStartElement(), out);
    } else if (event.isEndElement()) {
      out.writeEndElement();
    } else if (event.isCharacters()) {
      out.writeCharacters(event.asCharacters().getData());
    } else if (event instanceof ProcessingInstruction instruction) {
      out.writeProcessingInstruction(instruction.getTarget(), instruction.getData());
    } else if (event instanceof Comment comment) {
      out.writeComment(comment.getText());
    } else if (event.isStartDocument()) {
      out.writeStartDocument();
    } else {
      out.writeEndDocument();
    }
  }

  private static void writeStartTag(StartElement tag, XMLStreamWriter out)
      throws XMLStreamException {
    QName name = tag.getName();
    out.writeStartElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
    for (Iterator<Namespace> all = tag.getNamespaces(); all.hasNext(); ) {
      Namespace declared = all.next();
      out.writeNamespace(declared.getPrefix(), declared.getNamespaceURI());
    }
    for (Iterator<Attribute> all = tag.getAttributes(); all.hasNext(); ) {
      Attribute attribute = all.next();
      name = attribute.getName();
      out.writeAttribute(
          name.getPrefix(), name.getNamespaceURI(), name.getLocalPart(), attribute.getValue());
    }
  }

  private static String prefix(String name) {
    return name.substring(0, Math.max(name.indexOf(':'), 0));
  }
}

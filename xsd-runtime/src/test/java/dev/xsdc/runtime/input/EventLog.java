package dev.xsdc.runtime.input;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Writes down events with their locations, so that two readings can be compared. */
final class EventLog extends DefaultHandler {
  private final StringBuilder log = new StringBuilder();
  private final StringBuilder text = new StringBuilder();
  private Locator locator;

  /** The events of a document, after checking that every way of reading it gives the same. */
  static String of(byte[] document, ValidationOptions options) {
    String expected = read(document, 0, options.withParser(XmlParser.JDK));
    for (XmlParser parser : List.of(XmlParser.AALTO, XmlParser.JDK)) {
      for (int piece : new int[] {0, 1, 7, 100_000}) {
        assertWithMessage("%s in pieces of %s bytes", parser, piece)
            .that(read(document, piece, options.withParser(parser)))
            .isEqualTo(expected);
      }
    }
    return expected;
  }

  static String of(byte[] document) {
    return of(document, ValidationOptions.defaults());
  }

  static String of(String document) {
    return of(document.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Reads from the array if {@code piece} is 0, or else from a stream that gives so much at most.
   */
  static String read(byte[] document, int piece, ValidationOptions options) {
    EventLog events = new EventLog();
    try {
      if (piece == 0) {
        new TextParser().parse(document, options, events);
      } else {
        new TextParser().parse(new InputSource(trickle(document, piece)), options, events);
      }
      return events.toString();
    } catch (MalformedXmlException e) {
      return e.toError("doc", "/").toString();
    } catch (LimitExceededException e) {
      return "refused: " + e.limit();
    } catch (IOException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  private static InputStream trickle(byte[] document, int piece) {
    return new ByteArrayInputStream(document) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, piece));
      }
    };
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    add("xmlns:" + prefix + "=" + namespace);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    add("<" + name(namespace, localName) + place());
    for (int i = 0; i < attributes.getLength(); i++) {
      add(name(attributes.getURI(i), attributes.getLocalName(i)) + "=" + attributes.getValue(i));
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    add("</" + name(namespace, localName) + place());
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void processingInstruction(String target, String data) {
    add("?" + target + "=" + data);
  }

  @Override
  public String toString() {
    return log.toString().strip();
  }

  private void add(String event) {
    if (!text.isEmpty()) {
      log.append('[').append(text).append("] ");
      text.setLength(0);
    }
    log.append(event).append(' ');
  }

  private String place() {
    return "@" + locator.getLineNumber() + ":" + locator.getColumnNumber();
  }

  private static String name(String namespace, String localName) {
    return namespace.isEmpty() ? localName : "{" + namespace + "}" + localName;
  }
}

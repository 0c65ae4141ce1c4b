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
final class EventLog extends DefaultHandler implements SpaceIgnoring {
  private final StringBuilder log = new StringBuilder();
  private final StringBuilder text = new StringBuilder();
  private Locator locator;
  private boolean ignoresSpace;

  /** The events of a document, after checking that every way of reading it gives the same. */
  static String of(byte[] document, ValidationOptions options) {
    String expected = read(document, 0, options.withParser(XmlParser.JDK));
    for (XmlParser parser : XmlParser.values()) {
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
    return read(document, piece, options, false);
  }

  static String read(byte[] document, int piece, ValidationOptions options, boolean ignoresSpace) {
    EventLog events = new EventLog();
    events.ignoresSpace = ignoresSpace;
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

  static InputStream trickle(byte[] document, int piece) {
    return new ByteArrayInputStream(document) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, piece));
      }
    };
  }

  /** Checks the fast parsers against the JDK's, with and without leave to drop white space. */
  static void assertParsersAgree(byte[] document, int piece) {
    ValidationOptions options = ValidationOptions.defaults();
    for (boolean ignoresSpace : new boolean[] {false, true}) {
      String jdk = read(document, 0, options.withParser(XmlParser.JDK), ignoresSpace);
      for (XmlParser parser : List.of(XmlParser.AUTO, XmlParser.AALTO)) {
        String fast = read(document, piece, options.withParser(parser), ignoresSpace);

        assertWithMessage("%s", parser)
            .that(withoutErrorColumn(fast))
            .isEqualTo(withoutErrorColumn(jdk));
      }
    }
  }

  /** After a lone carriage return, the JDK's column for a mistake depends on its buffer. */
  private static String withoutErrorColumn(String outcome) {
    return outcome.replaceFirst("^(doc:\\d+):\\d+", "$1");
  }

  @Override
  public boolean ignoresSpace() {
    return ignoresSpace;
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
    String run = new String(characters, start, length);
    text.append(ignoresSpace ? run.replaceAll("[ \\t\\r\\n]", "") : run);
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

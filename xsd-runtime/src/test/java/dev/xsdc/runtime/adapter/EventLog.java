package dev.xsdc.runtime.adapter;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import dev.xsdc.runtime.xml.ColdStart;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Writes down events with their locations, so that two readings can be compared. */
public final class EventLog extends DefaultHandler {
  private static final int[] PIECES = {0, 1, 7, 100_000};

  private final StringBuilder log = new StringBuilder();
  private final StringBuilder text = new StringBuilder();
  private Locator locator;
  private boolean ignoresSpace;
  private boolean isInLeaf;

  /** What the scanner makes of a document, after checking that no way of splitting it shows. */
  public static String of(byte[] document, ValidationOptions options) {
    String expected = ColdStart.run(() -> read(document, 0, options));
    for (int piece : PIECES) {
      assertWithMessage("in pieces of %s bytes", piece)
          .that(read(document, piece, options))
          .isEqualTo(expected);
    }
    return expected;
  }

  public static String of(String document) {
    return of(document.getBytes(StandardCharsets.UTF_8), ValidationOptions.defaults());
  }

  /**
   * The same, after checking too that the JDK's parser gives the same events, or the same kind of
   * end.
   */
  public static String ofBoth(byte[] document, ValidationOptions options) {
    String expected = of(document, options);
    String jdk = of(document, options.withParser(XmlParser.JDK));
    assertWithMessage("the JDK's parser").that(kind(jdk)).isEqualTo(kind(expected));
    return expected;
  }

  public static String ofBoth(byte[] document) {
    return ofBoth(document, ValidationOptions.defaults());
  }

  public static String ofBoth(String document) {
    return ofBoth(document.getBytes(StandardCharsets.UTF_8));
  }

  public static boolean isError(String outcome) {
    return outcome.startsWith("doc:");
  }

  private static String kind(String outcome) {
    return isError(outcome) ? outcome.substring(outcome.lastIndexOf('[')) : outcome;
  }

  /**
   * Reads from the array if {@code piece} is 0, or else from a stream that gives so much at most.
   */
  public static String read(byte[] document, int piece, ValidationOptions options) {
    return read(
        piece == 0 ? new ByteArrayInputStream(document) : trickle(document, piece), options, false);
  }

  public static String read(InputStream document, ValidationOptions options, boolean ignoresSpace) {
    EventLog events = new EventLog();
    events.ignoresSpace = ignoresSpace;
    try {
      events.read(Input.of(new InputSource(document)), options);
      return events.toString();
    } catch (MalformedXmlException e) {
      return e.toError("doc", "/").toString();
    } catch (LimitExceededException e) {
      return "refused: " + e.limit();
    } catch (IOException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  private void read(Input input, ValidationOptions options) throws IOException, SAXException {
    if (options.parser() == XmlParser.JDK) {
      input.send(options, this);
      return;
    }
    DocumentContext context = new DocumentContext(null);
    context.begin(options, null);
    SaxOutput output = new SaxOutput(context, this);
    output.begin();
    new SourceReader(context).read(input, new GuessingSink(output, ignoresSpace));
  }

  public static InputStream trickle(byte[] document, int piece) {
    return split(document, () -> piece);
  }

  /** A stream that gives at most so many bytes at each read. */
  public static InputStream split(byte[] document, java.util.function.IntSupplier pieces) {
    return new ByteArrayInputStream(document) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, pieces.getAsInt()));
      }
    };
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    // The JDK's parser keeps this one to itself.
    if (!prefix.equals("xml")) {
      add("xmlns:" + prefix + "=" + namespace);
    }
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    isInLeaf = true;
    add("<" + name(namespace, localName) + place());
    for (int i = 0; i < attributes.getLength(); i++) {
      add(name(attributes.getURI(i), attributes.getLocalName(i)) + "=" + attributes.getValue(i));
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    add("</" + name(namespace, localName) + place());
    isInLeaf = false;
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
    return ignoresSpace && isInLeaf
        ? ""
        : "@" + locator.getLineNumber() + ":" + locator.getColumnNumber();
  }

  private static String name(String namespace, String localName) {
    return namespace.isEmpty() ? localName : "{" + namespace + "}" + localName;
  }
}

package dev.xsdc.runtime.input;

import dev.xsdc.runtime.ValidationOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A document to validate, in any of the forms that the API takes. */
public final class Input {
  private final Object content;
  private final @Nullable String name;

  private Input(Object content, @Nullable String name) {
    this.content = content;
    this.name = name;
  }

  /** Encoded XML. */
  public static Input of(byte[] document) {
    return new Input(Objects.requireNonNull(document, "document"), null);
  }

  /** A file. */
  public static Input of(Path file) {
    return new Input(file, file.toString());
  }

  /** A stream or a reader, or else the address of a local file. */
  public static Input of(InputSource source) {
    return new Input(source, source.getSystemId());
  }

  /** A DOM, for a caller who needs to know which node is being read. */
  public static Input of(DomReader tree, @Nullable String name) {
    return new Input(tree, name);
  }

  /**
   * A JAXP source.
   *
   * @throws IllegalArgumentException if it is of an unknown kind, or holds nothing
   */
  public static Input of(Source source) {
    String name = source.getSystemId();
    if (source instanceof DOMSource dom) {
      return of(new DomReader(dom), name);
    }
    if (source instanceof StAXSource
        || (source instanceof SAXSource sax && sax.getXMLReader() != null)) {
      return new Input(source, name);
    }
    if (!(source instanceof StreamSource) && !(source instanceof SAXSource)) {
      throw new IllegalArgumentException(
          source.getClass().getName() + " is not a stream, SAX, DOM or StAX source");
    }
    InputSource text = SAXSource.sourceToInputSource(source);
    if (text == null || (!isOpen(text) && name == null)) {
      throw new IllegalArgumentException("the source has no stream, reader or system identifier");
    }
    return of(text);
  }

  /** What errors call the document. */
  public @Nullable String name() {
    return name;
  }

  /** The prefixes that are declared outside the part to be read, if no event will tell of them. */
  public @Nullable NamespaceContext outerNamespaces() {
    return content instanceof StAXSource stax ? StaxReader.outerNamespaces(stax) : null;
  }

  /**
   * Sends the document's events to the handler.
   *
   * @throws MalformedXmlException where it stops being XML
   */
  public void read(TextParser parser, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    if (content instanceof byte[] bytes) {
      parser.parse(bytes, options, handler);
    } else if (content instanceof InputSource text && isOpen(text)) {
      parser.parse(text, options, handler);
    } else if (content instanceof Path || content instanceof InputSource) {
      readFile(parser, options, handler);
    } else if (content instanceof DomReader tree) {
      tree.read(handler);
    } else if (content instanceof SAXSource sax) {
      new ForeignReader(sax.getXMLReader()).read(sax.getInputSource(), handler);
    } else {
      new StaxReader(handler).read((StAXSource) content);
    }
  }

  private void readFile(TextParser parser, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    try (InputStream stream =
        content instanceof Path file
            ? LocalAddress.open(file)
            : LocalAddress.open(Objects.requireNonNull(name))) {
      InputSource opened = new InputSource(stream);
      opened.setSystemId(name);
      opened.setEncoding(content instanceof InputSource given ? given.getEncoding() : null);
      parser.parse(opened, options, handler);
    }
  }

  private static boolean isOpen(InputSource source) {
    return source.getByteStream() != null || source.getCharacterStream() != null;
  }
}

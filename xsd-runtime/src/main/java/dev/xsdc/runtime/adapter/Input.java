package dev.xsdc.runtime.adapter;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.LocalAddress;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.xml.namespace.NamespaceContext;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A document to validate, in any of the forms that the API takes. */
public final class Input {
  /** A {@link Path}, an {@link InputSource}, a {@link DomReader}, or a SAX or StAX source. */
  final Object content;

  private final @Nullable String name;

  private Input(Object content, @Nullable String name) {
    this.content = content;
    this.name = name;
  }

  /** Encoded XML. */
  public static Input of(byte[] document) {
    return of(new InputSource(new ByteArrayInputStream(requireNonNull(document, "document"))));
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
    if (source instanceof StreamSource
        || (source instanceof SAXSource sax && sax.getXMLReader() == null)) {
      InputSource text = SAXSource.sourceToInputSource(source);
      if (text == null || (!isOpen(text) && name == null)) {
        throw new IllegalArgumentException("the source has no stream, reader or system identifier");
      }
      return of(text);
    } else if (source instanceof DOMSource dom) {
      return of(new DomReader(dom), name);
    } else if (source instanceof SAXSource || StaxReader.reads(source)) {
      return new Input(source, name);
    }
    throw new IllegalArgumentException(
        source.getClass().getName() + " is not a stream, SAX, DOM or StAX source");
  }

  /** What errors call the document. */
  public @Nullable String name() {
    return name;
  }

  /** The prefixes that are declared outside the part to be read, if no event will tell of them. */
  public @Nullable NamespaceContext outerNamespaces() {
    return !(content instanceof InputSource)
            && content instanceof Source source
            && !(source instanceof SAXSource)
        ? StaxReader.outerNamespaces(source)
        : null;
  }

  /**
   * Sends the document's events to a handler, with a reader that serves this once.
   *
   * @throws MalformedXmlException where it stops being XML
   */
  public void send(ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    new SourceReader(new DocumentContext(null)).send(this, options, handler);
  }

  /** Opens the file that this names, or returns null if it is anything else. */
  @Nullable InputStream openFile() throws IOException {
    if (content instanceof Path file) {
      return LocalAddress.open(file);
    }
    return content instanceof InputSource text && !isOpen(text)
        ? LocalAddress.open(requireNonNull(name))
        : null;
  }

  private static boolean isOpen(InputSource source) {
    return source.getByteStream() != null || source.getCharacterStream() != null;
  }
}

package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import dev.xsdc.runtime.adapter.jdk.JdkReader;
import dev.xsdc.runtime.scan.Scanner;
import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;

/**
 * Reads one {@link Input} after another, on one thread at a time, each in the way that it needs.
 */
public final class SourceReader {
  private final DocumentContext document;
  private @Nullable Scanner scanner;
  private @Nullable JdkReader jdk;

  public SourceReader(DocumentContext document) {
    this.document = document;
  }

  /** Whether the names of earlier documents are few enough to stay for one with these options. */
  public boolean isWorthKeeping(ValidationOptions options) {
    return Names.isWorthKeeping(document.names.bytes(), options);
  }

  /**
   * Reads into a sink the document that the context has begun.
   *
   * @throws MalformedXmlException where it stops being XML
   */
  public void read(Input input, ContentSink sink) throws IOException, SAXException {
    if (comesAsSax(input, document.options)) {
      readSax(input, document.options, new SaxInput(document, sink));
    } else if (input.content instanceof InputSource || input.content instanceof Path) {
      try (InputStream file = input.openFile()) {
        if (scanner == null) {
          scanner = new Scanner(document);
        }
        scanner.read(text(input, file), sink);
      }
    } else if (input.content instanceof DomReader tree) {
      tree.read(document, sink);
    } else {
      new StaxReader(document, sink).read((Source) input.content);
    }
  }

  /** Sends a document as SAX events. A handler that is a {@link LexicalHandler} hears those too. */
  public void send(Input input, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    if (comesAsSax(input, options)) {
      readSax(input, options, handler);
    } else {
      send(input, options, new SaxOutput(document, handler));
    }
  }

  void send(Input input, ValidationOptions options, SaxOutput output)
      throws IOException, SAXException {
    document.begin(options, input.name());
    try {
      output.begin();
      read(input, output);
      output.finish();
    } finally {
      document.release();
    }
  }

  /** The JDK's parser drops references that a DTD fails to declare, so only ours reads DTDs. */
  private static boolean comesAsSax(Input input, ValidationOptions options) {
    return (input.content instanceof InputSource || input.content instanceof Path)
        ? options.parser() == XmlParser.JDK && options.entityResolver() == null
        : input.content instanceof SAXSource;
  }

  private void readSax(Input input, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    if (input.content instanceof SAXSource sax) {
      new ForeignReader(sax.getXMLReader()).read(sax.getInputSource(), handler);
      return;
    }
    JdkReader reader = jdk != null && jdk.isWorthKeeping(options) ? jdk : new JdkReader();
    try (InputStream file = input.openFile()) {
      reader.read(text(input, file), input.name(), options, handler);
    } finally {
      jdk = reader.isWorthKeeping(options) ? reader : null;
    }
  }

  private static InputSource text(Input input, @Nullable InputStream file) {
    if (file == null) {
      return (InputSource) input.content;
    }
    InputSource opened = new InputSource(file);
    opened.setEncoding(input.content instanceof InputSource given ? given.getEncoding() : null);
    return opened;
  }
}

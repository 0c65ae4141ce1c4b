package dev.xsdc.runtime.input;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;

/**
 * Parses one document after another, on one thread at a time.
 *
 * <p>At a tag, the handler's locator points at its {@code <}. A handler that is a {@code
 * DTDHandler} hears of unparsed entities, and one that is a {@link LexicalHandler} of comments and
 * CDATA sections. A document that cannot be read ends in a {@link MalformedXmlException}.
 */
public final class TextParser {
  private static final int BUFFER_LENGTH = 16_384;
  private static final int LONGEST_KEPT_BUFFER = 131_072;

  private final DocumentBytes bytes = new DocumentBytes();
  private final OpenElements open = new OpenElements();
  private PlainNames names = new PlainNames();
  private char[] buffer = new char[BUFFER_LENGTH];
  private @Nullable AaltoReader aalto;
  private @Nullable JdkReader jdk;

  /** Parses encoded XML. */
  public void parse(byte[] document, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    bytes.open(document);
    parse(null, null, options, handler);
  }

  /** Parses the reader or else the stream that the source holds, and leaves it open. */
  public void parse(InputSource source, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    Reader text = source.getCharacterStream();
    bytes.open(text != null ? Utf8Encoder.of(text) : source.getByteStream());
    parse(source.getSystemId(), text != null ? "UTF-8" : source.getEncoding(), options, handler);
  }

  private void parse(
      @Nullable String name,
      @Nullable String encoding,
      ValidationOptions options,
      ContentHandler handler)
      throws IOException, SAXException {
    TagLocator locator = new TagLocator(name);
    try {

      XmlDeclaration declaration = readStart(encoding);
      locator.xml11 = declaration.isXml11();
      Position start = declaration.end();
      start.offset = bytes.offset();

      handler.setDocumentLocator(locator);
      handler.startDocument();
      Parse parse = new Parse(bytes, open, options, handler, locator, start);
      if (!readFast(parse)) {
        readWithJdk(parse);
      }
      handler.endDocument();
    } catch (LimitExceededException e) {
      throw new LimitExceededException(
          e.limit(), e.value(), name, locator.getLineNumber(), locator.getColumnNumber());
    } finally {
      bytes.close();
      open.clear();
    }
  }

  private XmlDeclaration readStart(@Nullable String encoding) throws IOException, SAXException {
    try {
      return Encodings.readStart(bytes, encoding);
    } catch (EncodingException e) {
      throw e.at(1, 1);
    }
  }

  /** Returns whether the document has been read to its end. */
  private boolean readFast(Parse parse) throws IOException, SAXException {
    XmlParser wanted = parse.options.parser();
    if (wanted == XmlParser.JDK || parse.locator.xml11 || parse.handler instanceof LexicalHandler) {
      return false;
    }
    return wanted == XmlParser.AALTO ? readWithAalto(parse) : readPlain(parse);
  }

  private boolean readPlain(Parse parse) throws IOException, SAXException {
    names.allowance.set(parse.options);
    PlainReader reader = new PlainReader(parse, names, buffer);
    try {
      return reader.read();
    } finally {
      buffer = reader.buffer().length <= LONGEST_KEPT_BUFFER ? reader.buffer() : buffer;
      names = names.bytes <= names.allowance.nameBytes / 2 ? names : new PlainNames();
    }
  }

  private boolean readWithAalto(Parse parse) throws IOException, SAXException {
    AaltoReader reader = aalto != null ? aalto : newAaltoReader();
    try {
      return reader.read(parse);
    } finally {
      aalto = reader.isWorthKeeping() ? reader : null;
    }
  }

  private void readWithJdk(Parse parse) throws IOException, SAXException {
    JdkReader reader = jdk != null ? jdk : new JdkReader();
    try {
      reader.read(parse);
    } finally {
      jdk = reader.isWorthKeeping() ? reader : null;
    }
  }

  private static AaltoReader newAaltoReader() {
    try {
      return new AaltoReader();
    } catch (LinkageError absent) {
      throw new IllegalStateException(
          "the options ask for Aalto, but com.fasterxml:aalto-xml is not on the class path",
          absent);
    }
  }
}

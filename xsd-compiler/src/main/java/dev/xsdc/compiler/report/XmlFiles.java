package dev.xsdc.compiler.report;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Decodes an XML file for a glance at its text: bad bytes are replaced, and not reported. */
public final class XmlFiles {
  private static final int DECLARATION_BYTES = 200;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private XmlFiles() {}

  /**
   * The start tag of a document element.
   *
   * @param targetNamespace "" if it has no such attribute
   */
  public record Root(QName name, String targetNamespace) {
    public boolean isSchema() {
      return name.equals(new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "schema"));
    }
  }

  /** The file's characters, after any byte order mark. */
  public static Reader open(Path file) throws IOException {
    return decode(new BufferedInputStream(Files.newInputStream(file)));
  }

  /** A parser that reads nothing but the text. Given bytes, it would print decoding errors. */
  public static XMLStreamReader parse(Reader text) throws XMLStreamException {
    XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return parsers.createXMLStreamReader(text);
  }

  /** The document element; empty if it cannot be read without a DTD, or at all. */
  public static Optional<Root> root(byte[] document) {
    try (Reader text = decode(new ByteArrayInputStream(document))) {
      XMLStreamReader xml = parse(text);
      while (!xml.isStartElement()) {
        xml.next();
      }
      String namespace = Objects.toString(xml.getAttributeValue(null, "targetNamespace"), "");
      return Optional.of(new Root(xml.getName(), namespace.strip()));
    } catch (IOException | XMLStreamException e) {
      return Optional.empty();
    }
  }

  private static Reader decode(InputStream bytes) throws IOException {
    try {
      bytes.mark(DECLARATION_BYTES);
      String head = new String(bytes.readNBytes(DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
      bytes.reset();
      Reader in = new BufferedReader(new InputStreamReader(bytes, encoding(head)));
      in.mark(1);
      if (in.read() != BYTE_ORDER_MARK) {
        in.reset();
      }
      return in;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  private static Charset encoding(String head) {
    if (head.startsWith("\377\376") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\376\377") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher declared = DECLARED_ENCODING.matcher(head);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : StandardCharsets.UTF_8;
  }
}

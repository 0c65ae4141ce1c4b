package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.source.Uris;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Turns JAXP's sources into the compiler's inputs. */
final class SchemaSources {
  private static final String UNNAMED = "unnamed-schema-";

  private SchemaSources() {}

  /** A source without an address counts as a file in the working folder, as in the JDK. */
  static SuppliedDocument read(Source source, int number) throws IOException, SAXException {
    // This also refuses a source that is of an unknown kind, or empty.
    Input events = Input.of(source);
    URI address;
    try {
      address = address(Objects.requireNonNullElse(source.getSystemId(), UNNAMED + number));
    } catch (URISyntaxException e) {
      throw new IOException("\"" + e.getInput() + "\" is not a valid address", e);
    }
    if (source instanceof StreamSource
        || (source instanceof SAXSource sax && sax.getXMLReader() == null)) {
      InputSource text = SAXSource.sourceToInputSource(source);
      return read(address, text.getCharacterStream(), text.getByteStream(), text.getEncoding());
    }
    return SuppliedDocument.ofText(address, serialize(events));
  }

  /** Reads the reader or else the stream, and closes it, as parsers do. */
  static SuppliedDocument read(
      URI address, @Nullable Reader reader, @Nullable InputStream stream, @Nullable String encoding)
      throws IOException {
    if (reader == null && stream == null) {
      return SuppliedDocument.at(address);
    }
    if (reader == null && stream != null && encoding == null) {
      try (stream) {
        return SuppliedDocument.ofBytes(address, stream.readAllBytes());
      }
    }
    try (Reader text = reader != null ? reader : new InputStreamReader(stream, decoder(encoding))) {
      StringWriter content = new StringWriter();
      text.transferTo(content);
      return SuppliedDocument.ofText(address, content.toString());
    } catch (CharacterCodingException e) {
      throw new IOException("it is not in the encoding that its source names", e);
    }
  }

  /** Unlike a reader that is given a name, this puts nothing in the place of wrong bytes. */
  private static CharsetDecoder decoder(@Nullable String encoding) throws IOException {
    try {
      return Charset.forName(encoding).newDecoder();
    } catch (IllegalArgumentException e) {
      throw new IOException("the encoding \"" + encoding + "\" is unknown", e);
    }
  }

  /** Whether the address is one that {@link #read} made up. */
  static boolean isMadeUp(URI address) {
    return address.toString().contains("/" + UNNAMED);
  }

  /** The absolute form of an address or a path. */
  static URI address(String systemId) throws URISyntaxException {
    return Uris.resolve(Path.of("").toAbsolutePath().toUri(), systemId);
  }

  private static String serialize(Input events) throws IOException, SAXException {
    try {
      TransformerHandler writer =
          ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
      StringWriter text = new StringWriter();
      writer.setResult(new StreamResult(text));
      events.send(ValidationOptions.defaults(), writer);
      return text.toString();
    } catch (TransformerConfigurationException e) {
      throw new SAXException(e);
    }
  }
}

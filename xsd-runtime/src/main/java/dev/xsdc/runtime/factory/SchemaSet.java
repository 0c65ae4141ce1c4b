package dev.xsdc.runtime.factory;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The documents that a factory is given, and those that they lead to. */
public final class SchemaSet {
  private final JaxpSettings settings;
  private final @Nullable LSResourceResolver resolver;
  private final @Nullable ErrorHandler errorHandler;
  private final List<SchemaDocument> all = new ArrayList<>();
  private final Set<String> known = new HashSet<>();
  private final Set<String> addressesRead = new HashSet<>();
  private final int given;

  /** Reads the documents. The handler hears of those that are named but cannot be had. */
  public SchemaSet(
      Source[] sources,
      JaxpSettings settings,
      @Nullable LSResourceResolver resolver,
      @Nullable ErrorHandler errorHandler)
      throws SAXException {
    this.settings = settings;
    this.resolver = resolver;
    this.errorHandler = errorHandler;
    for (Source source : sources) {
      try {
        add(source);
      } catch (IOException e) {
        throw new SAXParseException(
            "cannot read the schema: " + e.getMessage(), null, source.getSystemId(), -1, -1, e);
      }
    }
    given = all.size();
    for (int i = 0; i < all.size(); i++) {
      for (SchemaDocument.Reference reference : all.get(i).references()) {
        follow(all.get(i), reference);
      }
    }
  }

  List<SchemaDocument> given() {
    return all.subList(0, given);
  }

  List<SchemaDocument> all() {
    return all;
  }

  @SuppressWarnings("try") // The streams are read through the source.
  private void add(Source source) throws IOException, SAXException {
    InputSource text = SAXSource.sourceToInputSource(source);
    // Parsers close what they read, and frameworks count on that.
    try (InputStream unusedBytes = text == null ? null : text.getByteStream();
        Reader unusedCharacters = text == null ? null : text.getCharacterStream()) {
      for (SchemaDocument schema : SchemaDigester.read(source)) {
        if (known.add(schema.digest())) {
          all.add(schema);
        }
      }
    }
  }

  private void follow(SchemaDocument from, SchemaDocument.Reference reference) throws SAXException {
    String namespace = reference.namespace();
    String location = reference.location();
    if (namespace.equals(XMLConstants.XML_NS_URI) || (location == null && has(namespace))) {
      return;
    }
    try {
      InputSource answer = ask(from, reference);
      if (answer != null) {
        add(new SAXSource(answer));
      } else if (location != null) {
        String address = resolve(from.address(), location);
        if (!settings.allows(XMLConstants.ACCESS_EXTERNAL_SCHEMA, address)) {
          throw new IOException(XMLConstants.ACCESS_EXTERNAL_SCHEMA + " does not allow it");
        }
        if (addressesRead.add(address)) {
          add(new SAXSource(new InputSource(address)));
        }
      }
    } catch (IOException e) {
      // No check is lost: a validator holds all that its schema referred to at build time.
      if (errorHandler != null) {
        String message =
            "\""
                + (location == null ? namespace : location)
                + "\" is taken as it was at build time, since it cannot be read: "
                + e.getMessage();
        errorHandler.warning(new SAXParseException(message, null, from.address(), -1, -1, e));
      }
    }
  }

  private boolean has(String namespace) {
    return all.stream().anyMatch(schema -> schema.namespace().equals(namespace));
  }

  private @Nullable InputSource ask(SchemaDocument from, SchemaDocument.Reference reference) {
    LSInput answer =
        resolver == null
            ? null
            : resolver.resolveResource(
                XMLConstants.W3C_XML_SCHEMA_NS_URI,
                reference.namespace().isEmpty() ? null : reference.namespace(),
                null,
                reference.location(),
                from.address());
    if (answer == null) {
      return null;
    }
    InputSource source = new InputSource(answer.getCharacterStream());
    source.setByteStream(source.getCharacterStream() == null ? answer.getByteStream() : null);
    source.setEncoding(answer.getEncoding());
    if (source.getCharacterStream() == null && source.getByteStream() == null) {
      String text = answer.getStringData();
      if (text != null && !text.isEmpty()) {
        source.setCharacterStream(new StringReader(text));
      } else if (answer.getSystemId() == null) {
        return null;
      }
    }
    String location = answer.getSystemId() != null ? answer.getSystemId() : reference.location();
    String base = answer.getBaseURI() != null ? answer.getBaseURI() : from.address();
    source.setSystemId(location == null ? null : resolve(base, location));
    return source;
  }

  /** Unlike URI, URL resolves inside a jar. It opens nothing here. */
  private static String resolve(@Nullable String base, String location) {
    if (base == null) {
      return location;
    }
    try {
      return new URL(new URL(base), location).toExternalForm();
    } catch (IOException e) {
      // The base is a path, or has a scheme that only the resolver knows.
      return location.startsWith("/") || location.contains(":")
          ? location
          : base.substring(0, base.lastIndexOf('/') + 1) + location;
    }
  }
}

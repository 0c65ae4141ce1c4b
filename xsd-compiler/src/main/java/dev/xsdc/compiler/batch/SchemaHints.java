package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.source.Uris;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Collects the schemas that a document names in its {@code xsi:} attributes. */
final class SchemaHints extends DefaultHandler {
  private static final List<String> WAYS_OUT =
      List.of(
          "http://xml.org/sax/features/external-general-entities",
          "http://xml.org/sax/features/external-parameter-entities",
          "http://apache.org/xml/features/nonvalidating/load-external-dtd");

  private final URI base;
  private final Set<URI> locations = new LinkedHashSet<>();

  private SchemaHints(URI base) {
    this.base = base;
  }

  /**
   * The addresses, in document order.
   *
   * @throws SAXParseException if the document is ill-formed before it names any schema
   * @throws NoSchemaException if it names none, or none that can be understood
   */
  static List<URI> of(Document document) throws IOException, SAXParseException, NoSchemaException {
    SchemaHints hints = new SchemaHints(document.base());
    try (InputStream in = document.open()) {
      parserFactory().newSAXParser().parse(in, hints);
    } catch (SAXParseException e) {
      // Given a schema, the validator meets the same fault, and words it better.
      if (hints.locations.isEmpty()) {
        throw e;
      }
    } catch (SAXException | ParserConfigurationException e) {
      throw new NoSchemaException(String.valueOf(e.getMessage()));
    }
    if (hints.locations.isEmpty()) {
      throw new NoSchemaException(
          "no schema was given, and the document names none in xsi:schemaLocation or"
              + " xsi:noNamespaceSchemaLocation");
    }
    return List.copyOf(hints.locations);
  }

  private static SAXParserFactory parserFactory()
      throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    for (String feature : WAYS_OUT) {
      factory.setFeature(feature, false);
    }
    return factory;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    String pairs = xsi(attributes, "schemaLocation");
    if (!pairs.isEmpty()) {
      String[] words = pairs.split("\\s+", -1);
      if (words.length % 2 != 0) {
        throw new SAXException(
            "xsi:schemaLocation must hold pairs of a namespace and a location, but \""
                + words[words.length - 1]
                + "\" has no partner");
      }
      for (int i = 1; i < words.length; i += 2) {
        add(words[i]);
      }
    }
    String single = xsi(attributes, "noNamespaceSchemaLocation");
    if (!single.isEmpty()) {
      add(single);
    }
  }

  private static String xsi(Attributes attributes, String name) {
    String value = attributes.getValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, name);
    return value == null ? "" : value.strip();
  }

  private void add(String location) throws SAXException {
    try {
      locations.add(Uris.resolve(base, location));
    } catch (URISyntaxException e) {
      throw new SAXException("the schema location \"" + location + "\" is not a valid address", e);
    }
  }
}

package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.source.Uris;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.input.MalformedXmlException;
import dev.xsdc.runtime.input.TextParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Collects the schemas that a document names in its {@code xsi:} attributes. */
final class SchemaHints extends DefaultHandler {
  private final URI base;
  private final Set<URI> locations = new LinkedHashSet<>();
  private final int maxDepth;
  private int depth;

  private SchemaHints(URI base, int maxDepth) {
    this.base = base;
    this.maxDepth = maxDepth;
  }

  /**
   * The addresses, in document order.
   *
   * @throws MalformedXmlException if the document is ill-formed before it names any schema
   * @throws NoSchemaException if it names none, or none that can be understood
   */
  static List<URI> of(Document document, ValidationOptions options)
      throws IOException, MalformedXmlException, NoSchemaException {
    SchemaHints hints = new SchemaHints(document.base(), options.limit(Limit.DEPTH));
    try (InputStream in = document.open()) {
      new TextParser().parse(new InputSource(in), options, hints);
    } catch (MalformedXmlException e) {
      // Given a schema, the validator meets the same fault, after any errors before it.
      if (hints.locations.isEmpty()) {
        throw e;
      }
    } catch (SAXException e) {
      throw new NoSchemaException(String.valueOf(e.getMessage()));
    }
    if (hints.locations.isEmpty()) {
      throw new NoSchemaException(
          "no schema was given, and the document names none in xsi:schemaLocation or"
              + " xsi:noNamespaceSchemaLocation");
    }
    return List.copyOf(hints.locations);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    // The parser leaves this limit to its handler.
    if (++depth > maxDepth) {
      throw Limit.DEPTH.exceeded(maxDepth);
    }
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

  @Override
  public void endElement(String uri, String localName, String name) {
    depth--;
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

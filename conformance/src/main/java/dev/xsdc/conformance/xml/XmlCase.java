package dev.xsdc.conformance.xml;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.EntityResolver;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * One test of the suite.
 *
 * @param type "valid", "invalid" (against its DTD, and so well-formed), "not-wf" or "error"
 * @param output the canonical form, if the suite has one
 * @param skipReason why the test asserts nothing for xsdc, or ""
 */
record XmlCase(
    String id,
    Path file,
    String type,
    boolean needsEntities,
    @Nullable Path output,
    String skipReason) {
  boolean isWellFormed() {
    return !type.equals("not-wf");
  }

  String set() {
    return needsEntities ? "external-entities" : "self-contained";
  }

  /** Reads the index, whose parts are entities. */
  static List<XmlCase> readAll(Path index, EntityResolver files) throws IOException {
    List<XmlCase> cases = new ArrayList<>();
    DefaultHandler handler =
        new DefaultHandler() {
          private Locator locator = new LocatorImpl();

          @Override
          public void setDocumentLocator(Locator locator) {
            this.locator = locator;
          }

          @Override
          public void startElement(String uri, String localName, String name, Attributes test) {
            // From the part's own address: one xml:base in the index is wrong.
            if (name.equals("TEST")) {
              cases.add(of(test, Path.of(URI.create(locator.getSystemId()))));
            }
          }
        };
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setEntityResolver(files);
      reader.setContentHandler(handler);
      reader.setErrorHandler(handler);
      reader.parse(index.toUri().toString());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(index + ": " + e.getMessage(), e);
    }
    return cases;
  }

  private static XmlCase of(Attributes test, Path part) {
    String output = test.getValue("OUTPUT");
    String entities = test.getValue("ENTITIES");
    return new XmlCase(
        test.getValue("ID"),
        part.resolveSibling(test.getValue("URI")),
        test.getValue("TYPE"),
        entities != null && !entities.equals("none"),
        output == null ? null : part.resolveSibling(output),
        skipReason(test));
  }

  private static String skipReason(Attributes test) {
    String editions = test.getValue("EDITION");
    if (editions != null && !editions.contains("5")) {
      return "it is for an earlier edition of XML 1.0";
    } else if ("no".equals(test.getValue("NAMESPACE"))) {
      return "it is for parsers without namespaces";
    }
    return test.getValue("TYPE").equals("error") ? "a parser may report this error or not" : "";
  }
}

package dev.xsdc.benchmarks;

import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.catalog.Catalog;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;

/** Keeps a peer off the network: a web address goes through the catalog, or reads as empty. */
final class OfflineResolver implements LSResourceResolver {
  private final @Nullable Catalog catalog;
  private final DOMImplementationLS inputs;

  OfflineResolver(@Nullable Path catalog) throws ParserConfigurationException {
    this.catalog =
        catalog == null
            ? null
            : CatalogManager.catalog(CatalogFeatures.defaults(), catalog.toUri());
    inputs =
        (DOMImplementationLS)
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
  }

  @Override
  public @Nullable LSInput resolveResource(
      String type,
      @Nullable String namespace,
      @Nullable String publicId,
      @Nullable String systemId,
      @Nullable String base) {
    boolean schema = type.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    if (systemId == null || (schema && !systemId.contains("//"))) {
      return null;
    }
    String local = catalog == null || !schema ? null : catalog.matchSystem(systemId);
    if (local == null && catalog != null && schema) {
      local = catalog.matchURI(systemId);
    }
    LSInput input = inputs.createLSInput();
    if (local != null && local.startsWith("file:")) {
      input.setSystemId(local);
    } else {
      input.setCharacterStream(new StringReader(""));
    }
    return input;
  }
}

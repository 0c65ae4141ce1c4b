package dev.xsdc.conformance.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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

/** Lets a peer read local files, directly or through catalogs, and nothing else. */
final class OfflineResolver implements LSResourceResolver {
  private final List<Catalog> catalogs;
  private final DOMImplementationLS inputs;

  OfflineResolver(List<URI> catalogs) throws ParserConfigurationException {
    this.catalogs =
        catalogs.stream()
            .map(uri -> CatalogManager.catalog(CatalogFeatures.defaults(), uri))
            .toList();
    this.inputs =
        (DOMImplementationLS)
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
  }

  @Override
  public @Nullable LSInput resolveResource(
      String type,
      @Nullable String namespace,
      @Nullable String publicId,
      @Nullable String location,
      @Nullable String base) {
    if (location == null) {
      return null;
    }
    LSInput input = inputs.createLSInput();
    Path file = localFile(location, base);
    input.setSystemId(file == null ? location : file.toUri().toString());
    // Always a stream, since without one the peer would open the address itself.
    input.setByteStream(open(file, type.equals(XMLConstants.XML_DTD_NS_URI)));
    return input;
  }

  private @Nullable Path localFile(String location, @Nullable String base) {
    try {
      URI uri = base == null ? URI.create(location) : URI.create(base).resolve(location);
      URI mapped =
          catalogs.stream()
              .flatMap(c -> Stream.of(c.matchURI(uri.toString()), c.matchSystem(uri.toString())))
              .filter(Objects::nonNull)
              .findFirst()
              .map(URI::create)
              .orElse(uri);
      return "file".equals(mapped.getScheme()) ? Path.of(mapped) : null;
    } catch (IllegalArgumentException notAFile) {
      return null;
    }
  }

  private static InputStream open(@Nullable Path file, boolean isDtd) {
    try {
      return file == null ? missing(isDtd) : new ByteArrayInputStream(Files.readAllBytes(file));
    } catch (IOException e) {
      return missing(isDtd);
    }
  }

  /** A DTD that is not there is empty. A schema that is not there fails to read. */
  private static InputStream missing(boolean isDtd) {
    return isDtd ? InputStream.nullInputStream() : new PipedInputStream();
  }
}

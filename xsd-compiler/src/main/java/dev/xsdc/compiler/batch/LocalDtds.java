package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.source.LocalFiles;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.Uris;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.ext.DefaultHandler2;

/** Supplies the DTDs and entities of documents from local files, by way of catalogs. */
public final class LocalDtds extends DefaultHandler2 {
  /** What SAX calls the external subset. */
  public static final String SUBSET = "[dtd]";

  private final CatalogLookup catalogs;
  private final Consumer<String> messages;
  private final Set<URI> passedOver = ConcurrentHashMap.newKeySet();

  /** Takes where to warn of an address that is not local, once for each. */
  public LocalDtds(List<URI> catalogs, Consumer<String> messages) {
    this.catalogs = new CatalogLookup(catalogs);
    this.messages = messages;
  }

  @Override
  public @Nullable InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, String base, String systemId)
      throws IOException {
    String noun = SUBSET.equals(name) ? "the DTD " : "the entity ";
    URI address = locate(publicId, base, systemId, noun);
    if (!LocalFiles.isLocal(address)) {
      if (passedOver.add(address)) {
        messages.accept(
            "xsdc: warning: "
                + (noun + address + " is not read, since it is not a local file;")
                + " map it in a catalog");
      }
      return null;
    }
    try {
      InputSource text = new InputSource(LocalFiles.open(address));
      text.setSystemId(address.toString());
      return text;
    } catch (IOException e) {
      throw new IOException(noun + SchemaInput.of(address).name() + ": " + e.getMessage(), e);
    }
  }

  /** XML Catalogs, 7.1.2: the system identifier comes before the public one. */
  private URI locate(@Nullable String publicId, String base, String systemId, String noun)
      throws IOException {
    try {
      URI address = Uris.resolve(Uris.parse(base), systemId);
      Optional<URI> mapped = catalogs.map(systemId);
      if (mapped.isEmpty()) {
        mapped = catalogs.map(address.toString());
      }
      if (mapped.isEmpty() && publicId != null) {
        mapped = catalogs.map(Whitespace.collapse(publicId));
      }
      return mapped.orElse(address);
    } catch (URISyntaxException e) {
      throw new IOException(noun + "\"" + systemId + "\" has no valid address", e);
    }
  }
}

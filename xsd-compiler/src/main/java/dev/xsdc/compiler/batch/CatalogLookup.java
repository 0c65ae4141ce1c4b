package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.source.Catalogs;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Catalogs for several threads, read on first use. Their faults are left to the compiler, which is
 * given the same catalogs.
 */
public final class CatalogLookup {
  private final List<URI> files;
  private @Nullable Catalogs catalogs;

  public CatalogLookup(List<URI> files) {
    this.files = files;
  }

  /** The address that a location or public identifier is mapped to. */
  public synchronized Optional<URI> map(@Nullable String identifier) throws IOException {
    if (identifier == null || files.isEmpty()) {
      return Optional.empty();
    }
    if (catalogs == null) {
      catalogs = new Catalogs(files, new Diagnostics(false));
    }
    try {
      return Optional.ofNullable(catalogs.map(identifier));
    } catch (URISyntaxException e) {
      throw new IOException("a catalog maps it to the invalid address " + e.getInput(), e);
    }
  }
}

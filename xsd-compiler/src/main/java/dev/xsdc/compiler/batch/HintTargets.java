package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.report.XmlFiles;
import dev.xsdc.compiler.source.LocalFiles;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What lies at the locations that documents give for their schemas. Each is looked at once. */
final class HintTargets {
  /**
   * What was found.
   *
   * @param namespace the target namespace; null if this is no schema document
   * @param fault why nothing can be read there; null if something can
   */
  record Target(@Nullable String namespace, @Nullable String fault) {}

  private final CatalogLookup catalogs;
  private final Map<URI, Target> targets = new ConcurrentHashMap<>();

  HintTargets(CatalogLookup catalogs) {
    this.catalogs = catalogs;
  }

  Target at(URI location) {
    return targets.computeIfAbsent(location, this::look);
  }

  private Target look(URI location) {
    try {
      byte[] content =
          LocalFiles.read(
              LocalFiles.isLocal(location)
                  ? location
                  : catalogs.map(location.toString()).orElse(location));
      String namespace =
          XmlFiles.root(content)
              .filter(XmlFiles.Root::isSchema)
              .map(XmlFiles.Root::targetNamespace)
              .orElse(null);
      return new Target(namespace, null);
    } catch (IOException e) {
      return new Target(null, String.valueOf(e.getMessage()));
    }
  }
}

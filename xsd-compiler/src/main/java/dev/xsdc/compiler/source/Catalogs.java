package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks identifiers up in a list of OASIS catalogs. The JDK's implementation is of no use here: it
 * fetches remote catalogs, and does not tell which files it read.
 */
final class Catalogs {
  private final List<URI> roots;
  private final Sources sources;
  private final XmlParser parser;
  private final Diagnostics diagnostics;
  private final Map<URI, Catalog> loaded = new HashMap<>();

  Catalogs(List<URI> roots, Sources sources, int maxDepth, Diagnostics diagnostics) {
    this.roots = roots;
    this.sources = sources;
    // Not the parser of the schema documents, which is busy when it asks for an entity.
    this.parser = new XmlParser(maxDepth);
    this.diagnostics = diagnostics;
    roots.forEach(this::load);
  }

  /** The address that a location, namespace or public identifier is mapped to; or null. */
  @Nullable URI map(String identifier) throws URISyntaxException {
    String normalized = Catalog.normalize(identifier);
    Deque<URI> pending = new ArrayDeque<>(roots);
    Set<URI> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      URI next = pending.pop();
      if (!seen.add(next)) {
        continue;
      }
      Catalog catalog = load(next);
      URI mapped = catalog.map(normalized);
      if (mapped != null) {
        return Uris.absolute(mapped);
      }
      List<URI> following = catalog.delegates(normalized);
      if (following.isEmpty()) {
        following = catalog.nextCatalogs();
      } else {
        pending.clear();
      }
      for (int i = following.size() - 1; i >= 0; i--) {
        pending.push(following.get(i));
      }
    }
    return null;
  }

  private Catalog load(URI uri) {
    return loaded.computeIfAbsent(uri, this::read);
  }

  private Catalog read(URI uri) {
    SchemaInput input = SchemaInput.of(uri);
    try {
      return new Catalog(parser.parse(sources.read(input), XmlParser.Entities.NONE), diagnostics);
    } catch (SourceException e) {
      e.reportTo(diagnostics);
    } catch (IOException e) {
      Location location = new Location(input.name(), 0, 0);
      String message = "cannot read the catalog: " + e.getMessage();
      if (roots.contains(uri)) {
        diagnostics.error(location, Catalog.CODE, message);
      } else {
        // XML Catalogs, 8: a catalog that another one names is passed over if it is missing.
        diagnostics.warning(location, Catalog.CODE, message);
      }
    }
    return new Catalog();
  }
}

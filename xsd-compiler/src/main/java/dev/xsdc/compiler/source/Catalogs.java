package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.SchemaLimit;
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
public final class Catalogs {
  private final List<URI> roots;
  private final Sources sources;
  private final int maxDepth;
  private final Diagnostics diagnostics;
  private final Map<URI, Catalog> loaded = new HashMap<>();

  public Catalogs(List<URI> roots, Diagnostics diagnostics) {
    this(roots, new Sources(), SchemaLimit.NESTING.defaultValue(), diagnostics);
  }

  Catalogs(List<URI> roots, Sources sources, int maxDepth, Diagnostics diagnostics) {
    this.roots = roots;
    this.sources = sources;
    this.maxDepth = maxDepth;
    this.diagnostics = diagnostics;
    roots.forEach(this::load);
  }

  boolean isEmpty() {
    return roots.isEmpty();
  }

  /** The address that a location, namespace or public identifier is mapped to; or null. */
  public @Nullable URI map(String identifier) throws URISyntaxException {
    String normalized = Catalog.normalize(PublicIds.unwrap(identifier));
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

  /** XML Catalogs, 8: a catalog that another one names is passed over if it cannot be read. */
  private Catalog read(URI uri) {
    Diagnostics faults = new Diagnostics(false);
    Catalog catalog = read(SchemaInput.of(uri), faults);
    for (Diagnostic fault : faults.all()) {
      if (fault.isError() && roots.contains(uri)) {
        diagnostics.error(fault.location(), fault.code(), fault.message());
      } else {
        String outcome = fault.isError() ? "; it is passed over" : "";
        diagnostics.warning(fault.location(), Catalog.CODE, fault.message() + outcome);
      }
    }
    return catalog;
  }

  private Catalog read(SchemaInput input, Diagnostics faults) {
    try {
      // Not the parser of the schema documents, which is busy when it asks for an entity.
      XmlParser parser = new XmlParser(maxDepth);
      return new Catalog(parser.parse(sources.read(input), XmlParser.Entities.NONE), faults);
    } catch (SourceException e) {
      e.reportTo(faults);
    } catch (IOException e) {
      faults.error(
          new Location(input.name(), 0, 0),
          Catalog.CODE,
          "cannot read the catalog: " + e.getMessage());
    }
    return new Catalog();
  }
}

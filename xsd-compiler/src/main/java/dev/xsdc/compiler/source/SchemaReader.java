package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, parses and filters schema documents, each once. */
public final class SchemaReader {
  /** The code for a document that is not where it should be. */
  public static final String UNREADABLE = "xsdc-unreadable";

  /** Callers that hold their documents in memory may give several of them the same address. */
  private record Content(URI uri, String text) {}

  private final SchemaResolver resolver;
  private final Sources sources;
  private final Diagnostics diagnostics;
  private final XmlParser parser;
  private final @Nullable Catalogs catalogs;
  private final ConditionalInclusion conditions;
  private final Map<URI, Optional<XmlElement>> byAddress = new HashMap<>();
  private final Map<Content, Optional<XmlElement>> byContent = new HashMap<>();

  public SchemaReader(
      CompilerOptions options, SchemaResolver resolver, Sources sources, Diagnostics diagnostics) {
    int maxDepth = options.limit(SchemaLimit.NESTING);
    this.resolver = resolver;
    this.sources = sources;
    this.diagnostics = diagnostics;
    this.parser = new XmlParser(maxDepth);
    this.catalogs =
        options.catalogs().isEmpty()
            ? null
            : new Catalogs(options.catalogs(), sources, maxDepth, diagnostics);
    this.conditions =
        new ConditionalInclusion(new BigDecimal(options.version().toString()), Set.of(), Set.of());
  }

  /** The document element of a document that the user named; null after an error. */
  public @Nullable XmlElement read(SchemaInput input) {
    try {
      return parse(locate(input)).orElse(null);
    } catch (IOException e) {
      diagnostics.error(
          new Location(input.name(), 0, 0),
          UNREADABLE,
          "cannot read the schema: " + e.getMessage());
      return null;
    }
  }

  /**
   * The document element of the document that an include, import, redefine or override names.
   *
   * @param namespace the expected target namespace; "" for none
   * @return null if the document is not XML, which has been reported
   * @throws IOException if there is no such document, with a phrase that says why
   */
  public @Nullable XmlElement read(XmlElement reference, String namespace) throws IOException {
    SchemaResolver.Request request =
        new SchemaResolver.Request(
            false,
            namespace.isEmpty() ? null : namespace,
            reference.has("schemaLocation") ? reference.token("schemaLocation", "") : null,
            reference.source().uri());
    try {
      return parse(locate(request, reference.source())).orElse(null);
    } catch (IOException e) {
      URI byNamespace = reference.is("import") ? mapped(request.namespace()) : null;
      if (byNamespace == null) {
        throw e;
      }
      return parse(SchemaInput.of(byNamespace)).orElse(null);
    }
  }

  /** A document that the user named, before conditional inclusion. */
  XmlElement readUnfiltered(SchemaInput input) throws IOException, SourceException {
    return parser.parse(sources.read(locate(input)), this::readEntity);
  }

  private SchemaInput locate(SchemaInput input) throws IOException {
    return input.hasContent() || LocalFiles.isLocal(input.uri())
        ? input
        : locate(
            new SchemaResolver.Request(false, null, input.uri().toString(), input.uri()), null);
  }

  private SchemaInput locate(SchemaResolver.Request request, @Nullable SourceText referrer)
      throws IOException {
    SchemaInput chosen = chosenByUser(request);
    if (chosen != null) {
      return chosen;
    }
    if (request.location() == null) {
      throw new IOException("no schemaLocation is given, and no catalog maps the namespace");
    }
    URI address = resolve(request.base(), request.location());
    return referrer == null ? SchemaInput.of(address) : SchemaInput.near(referrer, address);
  }

  /** What the resolver or a catalog makes of a location; or null. */
  private @Nullable SchemaInput chosenByUser(SchemaResolver.Request request) throws IOException {
    SchemaInput resolved = resolver.resolve(request);
    if (resolved != null || request.location() == null || catalogs == null) {
      return resolved;
    }
    URI address = mapped(request.location());
    if (address == null) {
      address = mapped(resolve(request.base(), request.location()).toString());
    }
    return address == null ? null : SchemaInput.of(address);
  }

  private @Nullable URI mapped(@Nullable String identifier) throws IOException {
    try {
      return catalogs == null || identifier == null ? null : catalogs.map(identifier);
    } catch (URISyntaxException e) {
      throw new IOException("a catalog maps it to the invalid address " + e.getInput(), e);
    }
  }

  private static URI resolve(URI base, String location) throws IOException {
    try {
      return Uris.resolve(base, location);
    } catch (URISyntaxException e) {
      throw new IOException("it is not a valid address", e);
    }
  }

  private Optional<XmlElement> parse(SchemaInput input) throws IOException {
    Optional<XmlElement> document = input.hasContent() ? null : byAddress.get(input.uri());
    if (document == null) {
      try {
        SourceText text = sources.read(input);
        document =
            byContent.computeIfAbsent(new Content(text.uri(), text.text()), unused -> parse(text));
      } catch (SourceException e) {
        e.reportTo(diagnostics);
        document = Optional.empty();
      }
      byAddress.putIfAbsent(input.uri(), document);
    }
    return document;
  }

  private Optional<XmlElement> parse(SourceText text) {
    try {
      XmlElement root = parser.parse(text, this::readEntity);
      conditions.apply(root, diagnostics);
      return Optional.of(root);
    } catch (SourceException e) {
      e.reportTo(diagnostics);
      return Optional.empty();
    }
  }

  /** Unless the user maps it, an entity is read only from its document's folder or below. */
  private @Nullable SourceText readEntity(@Nullable String publicId, String systemId, URI base)
      throws SourceException {
    try {
      SchemaInput input = chosenByUser(new SchemaResolver.Request(true, null, systemId, base));
      URI address = input == null ? mapped(publicId) : null;
      if (input == null && address == null && Uris.staysBelow(systemId)) {
        address = resolve(base, systemId);
      }
      if (address != null) {
        input = SchemaInput.of(address);
      }
      return input == null ? null : sources.read(input);
    } catch (IOException e) {
      // A DTD is optional; the builder of the tree reports any entity that is really used.
      return null;
    }
  }
}

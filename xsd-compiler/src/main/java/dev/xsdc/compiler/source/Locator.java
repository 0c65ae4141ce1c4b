package dev.xsdc.compiler.source;

import dev.xsdc.runtime.spi.value.Whitespace;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides where a document is: by the resolver, by the catalogs, or by its own location. */
final class Locator {
  private final SchemaResolver resolver;
  private final Catalogs catalogs;
  private final Map<URI, SchemaInput> named = new HashMap<>();
  private final Map<URI, SchemaInput> located = new HashMap<>();

  Locator(SchemaResolver resolver, Catalogs catalogs) {
    this.resolver = resolver;
    this.catalogs = catalogs;
  }

  void expect(SchemaInput input) {
    named.putIfAbsent(input.uri(), input);
  }

  /** A document that the user named. */
  SchemaInput root(SchemaInput input) throws IOException {
    if (input.hasContent() || LocalFiles.isLocal(input.uri())) {
      return input;
    }
    SchemaInput chosen =
        chosenByUser(new SchemaResolver.Request(false, null, input.uri().toString(), input.uri()));
    return chosen != null ? chosen : input;
  }

  /** A document that another one names. */
  SchemaInput document(@Nullable String namespace, @Nullable String location, SourceText referrer)
      throws IOException {
    SchemaInput chosen =
        chosenByUser(new SchemaResolver.Request(false, namespace, location, referrer.uri()));
    if (chosen != null) {
      return chosen;
    }
    if (location == null) {
      throw new AbsentDocumentException(
          "no location is given, and no catalog maps the namespace", namespace);
    }
    URI address = resolve(referrer.uri(), location);
    SchemaInput given = named.get(address);
    if (given != null) {
      return given;
    }
    if (!address.equals(referrer.uri())) {
      resolver.requireAccess(address, false);
    }
    return located.computeIfAbsent(address, unused -> SchemaInput.near(referrer, address));
  }

  /** Unless the user maps it, an entity is read only from its document's folder or below. */
  SchemaInput entity(@Nullable String publicId, String systemId, URI base) throws IOException {
    SchemaInput chosen =
        chosenByUser(new SchemaResolver.Request(true, null, systemId, base, publicId));
    if (chosen == null && publicId != null) {
      chosen = mapped(Whitespace.collapse(publicId));
    }
    if (chosen != null) {
      return chosen;
    }
    URI address = resolve(base, systemId);
    resolver.requireAccess(address, true);
    if (!Uris.staysBelow(systemId)) {
      throw new AbsentDocumentException(
          "it must lie in or below the folder of this document, or be mapped in a catalog");
    }
    return SchemaInput.of(address);
  }

  /** What a catalog maps a location, a namespace or a public identifier to; or null. */
  @Nullable SchemaInput mapped(String identifier) throws IOException {
    try {
      URI address = catalogs.map(identifier);
      return address == null ? null : SchemaInput.of(address);
    } catch (URISyntaxException e) {
      throw new IOException("a catalog maps it to the invalid address " + e.getInput(), e);
    }
  }

  private @Nullable SchemaInput chosenByUser(SchemaResolver.Request request) throws IOException {
    SchemaInput chosen = resolver.resolve(request);
    String location = request.location();
    if (chosen != null || location == null || catalogs.isEmpty()) {
      return chosen;
    }
    chosen = mapped(location);
    return chosen != null ? chosen : mapped(resolve(request.base(), location).toString());
  }

  private static URI resolve(URI base, String location) throws IOException {
    try {
      return Uris.resolve(base, location);
    } catch (URISyntaxException e) {
      throw new AbsentDocumentException("it is not a valid address");
    }
  }
}

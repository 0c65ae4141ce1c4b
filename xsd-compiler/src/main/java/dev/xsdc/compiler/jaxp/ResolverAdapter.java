package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaResolver;
import dev.xsdc.compiler.source.Uris;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;

/** Asks the caller's resolver, and applies JAXP's access properties to what it leaves alone. */
final class ResolverAdapter implements SchemaResolver {
  private final @Nullable LSResourceResolver resolver;
  private final FactorySettings settings;

  ResolverAdapter(@Nullable LSResourceResolver resolver, FactorySettings settings) {
    this.resolver = resolver;
    this.settings = settings;
  }

  @Override
  public @Nullable SchemaInput resolve(Request request) throws IOException {
    try {
      LSInput answer = ask(request);
      if (answer != null) {
        return toInput(answer, request);
      }
      if (request.location() != null) {
        checkAccess(Uris.resolve(request.base(), request.location()), request.entity());
      }
      return null;
    } catch (URISyntaxException e) {
      throw new IOException("it is not a valid address", e);
    }
  }

  private @Nullable LSInput ask(Request request) {
    if (resolver == null) {
      return null;
    }
    return resolver.resolveResource(
        request.entity() ? XMLConstants.XML_DTD_NS_URI : XMLConstants.W3C_XML_SCHEMA_NS_URI,
        request.namespace(),
        null,
        request.location(),
        SchemaSources.isMadeUp(request.base()) ? null : request.base().toString());
  }

  private static @Nullable SchemaInput toInput(LSInput answer, Request request)
      throws IOException, URISyntaxException {
    String text = answer.getStringData();
    Reader reader = answer.getCharacterStream();
    InputStream stream = answer.getByteStream();
    boolean isText = reader == null && stream == null && text != null && !text.isEmpty();
    if (reader == null && stream == null && !isText && answer.getSystemId() == null) {
      return null;
    }
    URI address = address(answer, request);
    return isText
        ? SchemaInput.ofText(address, text)
        : SchemaSources.toInput(address, reader, stream, answer.getEncoding());
  }

  /** The document's identity, and the base of the locations in it. */
  private static URI address(LSInput answer, Request request) throws URISyntaxException {
    URI base =
        answer.getBaseURI() == null ? request.base() : SchemaSources.address(answer.getBaseURI());
    String location = answer.getSystemId() != null ? answer.getSystemId() : request.location();
    return location != null
        ? Uris.resolve(base, location)
        : new URI("namespace", Objects.requireNonNullElse(request.namespace(), "none"), null);
  }

  /** Other addresses are never read in any case, unless a catalog maps them. */
  private void checkAccess(URI address, boolean entity) throws IOException {
    boolean jar = "jar".equalsIgnoreCase(address.getScheme());
    String property =
        entity ? XMLConstants.ACCESS_EXTERNAL_DTD : XMLConstants.ACCESS_EXTERNAL_SCHEMA;
    if ((jar || "file".equalsIgnoreCase(address.getScheme()))
        && !settings.allows(property, jar ? "jar:file" : "file")) {
      throw new IOException("the property " + property + " does not allow \"file\"");
    }
  }
}

package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaResolver;
import dev.xsdc.compiler.source.Uris;
import dev.xsdc.runtime.factory.JaxpSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;

/**
 * Asks the caller's resolver, and applies JAXP's access properties to what it leaves alone. No
 * question is asked twice, since some resolvers, such as CXF's, answer only once.
 */
final class ResolverAdapter implements SchemaResolver {
  /** A document, a failure to read it, or neither. */
  record Answer(@Nullable SuppliedDocument document, @Nullable IOException failure) {
    String identity() {
      return document != null ? document.identity() : Objects.toString(failure, "none");
    }
  }

  private final @Nullable LSResourceResolver resolver;
  private final FactorySettings settings;
  private final Map<Request, Answer> answers = new HashMap<>();
  private final Map<Request, Answer> used = new LinkedHashMap<>();

  ResolverAdapter(@Nullable LSResourceResolver resolver, FactorySettings settings) {
    this.resolver = resolver;
    this.settings = settings;
  }

  @Override
  public @Nullable SchemaInput resolve(Request request) throws IOException {
    Answer answer = answerTo(request);
    used.put(request, answer);
    IOException failure = answer.failure();
    if (failure != null) {
      throw failure;
    }
    SuppliedDocument document = answer.document();
    return document == null ? null : document.input();
  }

  /** Unlike {@link #resolve}, this does not count as a use. */
  Answer answerTo(Request request) {
    return answers.computeIfAbsent(request, this::ask);
  }

  /** What the compiler asked, in order. */
  Map<Request, Answer> answersUsed() {
    return used;
  }

  @Override
  public void requireAccess(URI address, boolean entity) throws IOException {
    if (settings.requiresCatalogEntries()) {
      throw new IOException(
          "no catalog maps it, and the property " + JaxpSettings.CATALOG_RESOLVE + " is strict");
    }
    String property =
        entity ? XMLConstants.ACCESS_EXTERNAL_DTD : XMLConstants.ACCESS_EXTERNAL_SCHEMA;
    if (!settings.jaxp().allows(property, address.toString())) {
      String protocol = JaxpSettings.protocol(address.toString());
      throw new IOException("the property " + property + " does not allow \"" + protocol + "\"");
    }
  }

  /** All that {@link #requireAccess} goes by. */
  String accessRules() {
    return String.join(
        "\n",
        Boolean.toString(settings.requiresCatalogEntries()),
        settings.jaxp().text(XMLConstants.ACCESS_EXTERNAL_DTD),
        settings.jaxp().text(XMLConstants.ACCESS_EXTERNAL_SCHEMA));
  }

  private Answer ask(Request request) {
    LSInput answer =
        resolver == null
            ? null
            : resolver.resolveResource(
                request.entity() ? XMLConstants.XML_DTD_NS_URI : XMLConstants.W3C_XML_SCHEMA_NS_URI,
                request.namespace(),
                request.publicId(),
                request.location(),
                SchemaSources.isMadeUp(request.base()) ? null : request.base().toString());
    try {
      return new Answer(answer == null ? null : read(answer, request), null);
    } catch (IOException e) {
      return new Answer(null, e);
    } catch (URISyntaxException e) {
      return new Answer(null, new IOException(e.getInput() + " is not a valid address", e));
    }
  }

  private static @Nullable SuppliedDocument read(LSInput answer, Request request)
      throws IOException, URISyntaxException {
    String text = answer.getStringData();
    Reader reader = answer.getCharacterStream();
    InputStream stream = reader == null ? answer.getByteStream() : null;
    boolean isText = reader == null && stream == null && text != null && !text.isEmpty();
    if (reader == null && stream == null && !isText && answer.getSystemId() == null) {
      return null;
    }
    URI address = address(answer, request);
    return isText
        ? SuppliedDocument.ofText(address, text)
        : SchemaSources.read(address, reader, stream, answer.getEncoding());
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
}

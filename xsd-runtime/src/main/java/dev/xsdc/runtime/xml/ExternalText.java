package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.ValidationOptions;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.EntityResolver2;

/** An external DTD or entity, as the caller's resolver has supplied it. */
public final class ExternalText implements Closeable {
  /** Has a stream or a reader, and an address. */
  public final InputSource source = new InputSource();

  private ExternalText(InputSource resolved, String address) throws IOException {
    String actual =
        resolved.getSystemId() != null ? LocalAddress.absolute(resolved.getSystemId()) : address;
    source.setSystemId(actual);
    source.setEncoding(resolved.getEncoding());
    source.setCharacterStream(resolved.getCharacterStream());
    boolean isOpen = resolved.getCharacterStream() != null || resolved.getByteStream() != null;
    source.setByteStream(isOpen ? resolved.getByteStream() : LocalAddress.open(actual));
  }

  /**
   * Asks the resolver in the options; null if there is none, or it has no answer.
   *
   * @param name as SAX has it: "[dtd]", "%" and the name of a parameter entity, or a name
   * @param base the address of the text that holds the declaration
   */
  public static @Nullable ExternalText open(
      ValidationOptions options,
      @Nullable String name,
      @Nullable String publicId,
      String systemId,
      @Nullable String base)
      throws IOException, SAXException {
    if (options.entityResolver() == null) {
      return null;
    }
    String baseAddress = LocalAddress.absolute(base);
    InputSource resolved = ask(options.entityResolver(), name, publicId, systemId, baseAddress);
    return resolved == null
        ? null
        : new ExternalText(resolved, LocalAddress.resolve(systemId, baseAddress));
  }

  /** Asks a resolver, if there is one, in the way that SAX has for its kind. */
  public static @Nullable InputSource ask(
      @Nullable EntityResolver resolver,
      @Nullable String name,
      @Nullable String publicId,
      String systemId,
      @Nullable String base)
      throws IOException, SAXException {
    if (resolver instanceof EntityResolver2 detailed) {
      return detailed.resolveEntity(name, publicId, base, systemId);
    }
    return resolver == null
        ? null
        : resolver.resolveEntity(publicId, LocalAddress.resolve(systemId, base));
  }

  @Override
  public void close() throws IOException {
    Closeable opened =
        source.getCharacterStream() != null ? source.getCharacterStream() : source.getByteStream();
    opened.close();
  }
}

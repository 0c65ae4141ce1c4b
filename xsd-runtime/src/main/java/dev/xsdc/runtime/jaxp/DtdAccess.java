package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.xml.ExternalText;
import dev.xsdc.runtime.xml.LocalAddress;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Supplies the DTDs and entities that a validator's settings allow it to read. */
final class DtdAccess extends DefaultHandler2 {
  private final Settings settings;

  DtdAccess(Settings settings) {
    this.settings = settings;
  }

  @Override
  public @Nullable InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String base, String systemId)
      throws IOException, SAXException {
    if (settings.forbidsEntity(String.valueOf(name))) {
      return null;
    }
    LSResourceResolver resources = settings.resourceResolver;
    LSInput answer =
        resources == null
            ? null
            : resources.resolveResource(
                XMLConstants.XML_DTD_NS_URI, null, publicId, systemId, base);
    if (answer != null) {
      return source(answer, base);
    }
    String address = LocalAddress.resolve(systemId, base);
    InputSource own =
        ExternalText.ask(settings.options.entityResolver(), name, publicId, systemId, base);
    return own != null || !allowsFile(address) ? own : new InputSource(address);
  }

  private static InputSource source(LSInput answer, @Nullable String base) {
    InputSource source = new InputSource(answer.getByteStream());
    String text = answer.getStringData();
    boolean hasStream = answer.getCharacterStream() != null || answer.getByteStream() != null;
    source.setCharacterStream(
        hasStream || text == null ? answer.getCharacterStream() : new StringReader(text));
    source.setEncoding(answer.getEncoding());
    if (answer.getSystemId() != null) {
      source.setSystemId(
          LocalAddress.resolve(
              answer.getSystemId(), answer.getBaseURI() != null ? answer.getBaseURI() : base));
    }
    return source;
  }

  /** As in the JDK, the protocol of a {@code jar:} address is that of the archive. */
  private boolean allowsFile(String address) {
    for (String protocol : settings.externalDtdAccess.toLowerCase(Locale.ROOT).split(",", -1)) {
      if (List.of("all", "file", "jar:file").contains(protocol.trim())) {
        return LocalAddress.isLocal(address)
            && (address.startsWith("jar:") || !protocol.contains("jar"));
      }
    }
    return false;
  }
}

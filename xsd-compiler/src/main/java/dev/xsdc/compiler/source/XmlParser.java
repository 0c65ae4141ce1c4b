package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.Locale;
import org.apache.xerces.parsers.SAXParser;
import org.apache.xerces.parsers.XML11DTDConfiguration;
import org.apache.xerces.util.SecurityManager;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Parses documents with Xerces, one after the other. */
final class XmlParser {
  /**
   * An external DTD or entity that a document uses.
   *
   * @param inDtd whether it is the DTD or a part of it, without which the document can be parsed
   */
  record Entity(
      @Nullable String publicId, String systemId, URI base, boolean inDtd, Location use) {}

  /** Supplies external DTDs and entities. */
  interface Entities {
    /** Skips the DTD, and refuses any other entity. */
    Entities NONE =
        entity -> {
          if (entity.inDtd()) {
            return null;
          }
          throw new SourceException(
              entity.use(), ExternalEntities.CODE, "a catalog may not use external entities");
        };

    /** Null to go on without it. */
    @Nullable SourceText read(Entity entity) throws SourceException;
  }

  private static final String SAX_PROPERTY = "http://xml.org/sax/properties/";

  private final SAXParser parser;
  private final int maxDepth;

  XmlParser(int maxDepth) {
    this.maxDepth = maxDepth;
    ClassLoader callers = swapContextLoader(SAXParser.class.getClassLoader());
    try {
      this.parser = new SAXParser(new XML11DTDConfiguration());
    } finally {
      swapContextLoader(callers);
    }
  }

  XmlElement parse(SourceText source, Entities entities) throws SourceException {
    checkStart(source);
    TreeBuilder builder = new TreeBuilder(source, inCallersContext(entities), maxDepth);
    InputSource input = new InputSource(new StringReader(source.text()));
    input.setSystemId(source.uri().toASCIIString());
    ClassLoader callers = swapContextLoader(SAXParser.class.getClassLoader());
    try {
      // Messages are in English whatever the machine's locale, like all others.
      parser.setLocale(Locale.ROOT);
      parser.setProperty(
          "http://apache.org/xml/properties/security-manager", new SecurityManager());
      parser.setProperty(SAX_PROPERTY + "lexical-handler", builder);
      parser.setProperty(SAX_PROPERTY + "declaration-handler", builder);
      parser.setContentHandler(builder);
      parser.setErrorHandler(builder);
      parser.setEntityResolver(builder);
      parser.parse(input);
      return builder.root();
    } catch (SAXParseException e) {
      boolean inDocument = e.getSystemId() != null && e.getLineNumber() > 0;
      throw notWellFormed(
          inDocument && e.getSystemId().equals(input.getSystemId())
              ? new Location(source.name(), e.getLineNumber(), Math.max(1, e.getColumnNumber()))
              : builder.location(),
          e);
    } catch (SAXException | IOException e) {
      throw e.getCause() instanceof SourceException cause
          ? cause
          : notWellFormed(builder.location(), e);
    } finally {
      swapContextLoader(callers);
    }
  }

  /** The user's resolver may look for resources through the context class loader. */
  private static Entities inCallersContext(Entities entities) {
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    return entity -> {
      ClassLoader parsers = swapContextLoader(callers);
      try {
        return entities.read(entity);
      } finally {
        swapContextLoader(parsers);
      }
    };
  }

  /**
   * Xerces loads parts of itself through the context class loader, which in a server or build tool
   * may hold another copy of Xerces. Returns the loader that was set before.
   */
  private static @Nullable ClassLoader swapContextLoader(@Nullable ClassLoader loader) {
    ClassLoader previous = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    return previous;
  }

  /** Names two common causes that the parser's own messages hide. */
  private static void checkStart(SourceText source) throws SourceException {
    String text = source.text();
    int start = 0;
    while (start < text.length() && Whitespace.isSpace(text.charAt(start))) {
      start++;
    }
    if (start == text.length()) {
      throw new SourceException(
          source.locate(0), SourceException.NOT_WELL_FORMED, "the file is empty");
    }
    if (start > 0 && text.startsWith("<?xml ", start)) {
      throw new SourceException(
          source.locate(start),
          SourceException.NOT_WELL_FORMED,
          "the XML declaration must start the file; remove the blank line or space before it");
    }
  }

  private static SourceException notWellFormed(Location location, Exception cause) {
    String message = String.valueOf(cause.getMessage()).strip().replaceFirst("\\.$", "");
    return new SourceException(
        location, SourceException.NOT_WELL_FORMED, "not well-formed XML: " + message);
  }
}

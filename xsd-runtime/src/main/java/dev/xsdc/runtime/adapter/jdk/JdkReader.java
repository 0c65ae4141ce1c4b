package dev.xsdc.runtime.adapter.jdk;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.xml.Encodings;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Names;
import dev.xsdc.runtime.xml.Window;
import java.io.IOException;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads one document after another with the JDK's parser. Every setting is made here, so that
 * neither the JDK's version nor its system properties change a verdict.
 */
public final class JdkReader {
  /** Tells the document from the entities in it, which have no public identifier. */
  static final String DOCUMENT_ID = "document";

  private static final String SAX_PROPERTY = "http://xml.org/sax/properties/";
  private static final String JDK_PROPERTY = "http://www.oracle.com/xml/jaxp/properties/";
  private static final int UNLIMITED = 0;

  private final XMLReader parser;
  private final TagFinder tags = new TagFinder();
  private final Window window = new Window();
  private final Encodings encodings = new Encodings();
  private final SeenNames names = new SeenNames();
  private final DefaultHandler2 idle = new DefaultHandler2();
  private @Nullable ValidationOptions configured;
  private boolean worthKeeping;

  public JdkReader() {
    try {
      parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      parser.setFeature("http://xml.org/sax/features/resolve-dtd-uris", false);
      // JdkEvents refuses every external entity; this is a second lock on the same door.
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setFeature(XMLConstants.USE_CATALOG, false);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setProperty("jdk.xml.cdataChunkSize", "8192");
      setLimit(parser, "maxElementDepth", UNLIMITED);
      setLimit(parser, "maxGeneralEntitySizeLimit", UNLIMITED);
      setLimit(parser, "maxParameterEntitySizeLimit", UNLIMITED);
      setLimit(parser, "entityReplacementLimit", UNLIMITED);

    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
    }
  }

  /**
   * Bounds the text of entities. The parser counts each predefined entity as such text too, so the
   * bound is set only in a document that declares an entity.
   */
  static void limitEntityText(XMLReader parser, int characters) throws SAXException {
    setLimit(parser, "totalEntitySizeLimit", characters);
  }

  /** Reads the reader or else the stream that the source holds, and leaves it open. */
  public void read(
      InputSource source, @Nullable String name, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    TagLocator locator = new TagLocator(name);
    try {
      boolean xml11 = encodings.open(window, source, false).isXml11();
      locator.setXMLVersion(xml11 ? "1.1" : "1.0");
      handler.setDocumentLocator(locator);
      handler.startDocument();
      parse(new JdkInput(window, xml11, options, tags), options, handler, locator);
      handler.endDocument();
    } catch (LimitExceededException e) {
      throw new LimitExceededException(
          e.limit(), e.value(), name, locator.getLineNumber(), locator.getColumnNumber());
    } finally {
      window.release();
    }
  }

  private void parse(
      JdkInput input, ValidationOptions options, ContentHandler handler, TagLocator locator)
      throws IOException, SAXException {
    worthKeeping = false;
    if (!options.equals(configured)) {
      setLimit(parser, "elementAttributeLimit", options.limit(Limit.ATTRIBUTES));
      setLimit(parser, "entityExpansionLimit", options.limit(Limit.ENTITY_EXPANSIONS));
      // The parser takes quadratic time over a long name, so one name gets only a share.
      setLimit(parser, "maxXMLNameLimit", Names.longestName(options));
      configured = options;
    }
    limitEntityText(parser, UNLIMITED);

    InputSource source = new InputSource(input);
    source.setPublicId(DOCUMENT_ID);
    JdkEvents events = new JdkEvents(options, handler, locator, parser, input, tags, names);
    listen(events);
    try {
      parser.parse(source);
    } catch (JdkInput.Passing e) {
      if (e.getCause() instanceof IOException broken) {
        throw broken;
      }
      throw (MalformedXmlException) requireNonNull(e.getCause());
    } catch (SAXException e) {
      // The parser has no error for a DOCTYPE inside an element; it just gives up.
      throw String.valueOf(e.getMessage()).startsWith("Scanner State 24")
          ? events.misplacedDoctype()
          : e;
    }
    listen(idle);
    worthKeeping = !input.hadLongToken();
  }

  /** Whether the last document left nothing behind in the parser that is worth freeing. */
  public boolean isWorthKeeping(ValidationOptions options) {
    return worthKeeping && Names.isWorthKeeping(names.bytes(), options);
  }

  private void listen(DefaultHandler2 events) throws SAXException {
    parser.setContentHandler(events);
    parser.setDTDHandler(events);
    parser.setEntityResolver(events);
    parser.setErrorHandler(events);
    parser.setProperty(SAX_PROPERTY + "lexical-handler", events);
    parser.setProperty(SAX_PROPERTY + "declaration-handler", events);
  }

  private static void setLimit(XMLReader parser, String name, int value) throws SAXException {
    parser.setProperty(JDK_PROPERTY + name, Integer.toString(value));
  }
}

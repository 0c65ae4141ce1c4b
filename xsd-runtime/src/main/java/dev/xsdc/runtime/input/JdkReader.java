package dev.xsdc.runtime.input;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.io.IOException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads the rest of a document with the JDK's parser. Every setting is made here, so that neither
 * the JDK's version nor its system properties change a verdict.
 */
final class JdkReader {
  /** Tells the document from the entities in it, which have no public identifier. */
  static final String DOCUMENT_ID = "document";

  private static final String SAX_PROPERTY = "http://xml.org/sax/properties/";
  private static final String JDK_PROPERTY = "http://www.oracle.com/xml/jaxp/properties/";
  private static final int UNLIMITED = 0;
  private static final int MOST_NAME_BYTES_KEPT = 1_500_000;

  private final XMLReader parser;
  private final TagFinder tags = new TagFinder();
  private final CharsetDecoder latin1 = StandardCharsets.ISO_8859_1.newDecoder();
  private final SeenNames names = new SeenNames();
  private final DefaultHandler2 idle = new DefaultHandler2();
  private @Nullable ValidationOptions configured;
  private boolean worthKeeping;

  JdkReader() {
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

  void read(Parse parse) throws IOException, SAXException {
    worthKeeping = false;
    if (!parse.options.equals(configured)) {
      setLimit(parser, "elementAttributeLimit", parse.options.limit(Limit.ATTRIBUTES));
      setLimit(parser, "entityExpansionLimit", parse.options.limit(Limit.ENTITY_EXPANSIONS));
      // The parser takes quadratic time over a long name, so one name gets only a share.
      setLimit(parser, "maxXMLNameLimit", 1 + parse.options.limit(Limit.NAME_MEMORY) / 40);
      configured = parse.options;
    }
    limitEntityText(parser, UNLIMITED);
    JdkInput input = new JdkInput(parse, tags, latin1);
    InputSource source = new InputSource(input);
    source.setPublicId(DOCUMENT_ID);
    JdkEvents events = new JdkEvents(parse, parser, input, tags, names);
    listen(events);
    try {
      parser.parse(source);
    } catch (EncodingException e) {
      throw e.at(tags.line(), tags.column());
    } catch (SAXException e) {
      // The parser has no error for a DOCTYPE inside an element; it just gives up.
      throw String.valueOf(e.getMessage()).startsWith("Scanner State 24")
          ? events.misplacedDoctype()
          : e;
    }
    listen(idle);
    int mostKept = Math.min(MOST_NAME_BYTES_KEPT, parse.options.limit(Limit.NAME_MEMORY) / 20);
    worthKeeping = !input.hadLongToken() && names.bytes() <= mostKept;
  }

  /** Whether the last document left nothing behind in the parser that is worth freeing. */
  boolean isWorthKeeping() {
    return worthKeeping;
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

package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.adapter.jdk.JdkMessages;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads with a SAX parser that the caller has brought, and has set up as the caller sees fit. */
final class ForeignReader extends XMLFilterImpl {
  private static final String NAMESPACES = "http://xml.org/sax/features/namespaces";
  private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";

  private final XMLReader parser;
  private @Nullable Locator locator;
  private boolean sawElement;
  private int depth;

  ForeignReader(XMLReader parser) {
    this.parser = parser;
  }

  void read(@Nullable InputSource source, ContentHandler handler) throws IOException, SAXException {
    setContentHandler(handler);
    setDTDHandler(handler instanceof DTDHandler declarations ? declarations : null);
    ContentHandler oldContent = parser.getContentHandler();
    DTDHandler oldDeclarations = parser.getDTDHandler();
    ErrorHandler oldErrors = parser.getErrorHandler();
    try {
      parser.setFeature(NAMESPACES, true);
      if (handler instanceof LexicalHandler) {
        parser.setProperty(LEXICAL_HANDLER, handler);
      }
    } catch (SAXNotRecognizedException | SAXNotSupportedException e) {
      // A reader that makes its events up has no such switches, and needs none.
    }
    parser.setContentHandler(this);
    parser.setDTDHandler(this);
    parser.setErrorHandler(this);
    // A reader that makes its events up may want the very object that it was given.
    boolean isPlain =
        source != null
            && source.getClass() == InputSource.class
            && (source.getByteStream() != null || source.getCharacterStream() != null);
    WatchedSource watched = source != null && isPlain ? new WatchedSource(source) : null;
    try {
      parse(watched, source);
    } finally {
      // The handlers go on to serve other documents, so the parser must not keep them.
      setContentHandler(null);
      setDTDHandler(null);
      parser.setContentHandler(oldContent);
      parser.setDTDHandler(oldDeclarations);
      parser.setErrorHandler(oldErrors);
    }
  }

  private void parse(@Nullable WatchedSource watched, @Nullable InputSource source)
      throws IOException, SAXException {
    SAXException verdict = null;
    try {
      parser.parse(watched != null ? watched : source);
    } catch (MalformedXmlException e) {
      verdict = e;
    }
    if (watched != null) {
      watched.rethrowFailure();
    }
    if (verdict != null) {
      throw verdict;
    } else if (!sawElement || depth > 0) {
      throw MalformedXmlException.notWellFormed(
          sawElement ? Faults.CUT_OFF : Faults.NO_ROOT, Location.UNKNOWN);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    depth--;
    super.endElement(uri, localName, name);
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
    super.setDocumentLocator(locator);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    sawElement = true;
    depth++;
    super.startElement(uri, localName, name, attributes);
  }

  @Override
  public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
    characters(text, start, length);
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    MalformedXmlException error = MalformedXmlException.ofSkipped(name, locator);
    if (error != null) {
      throw error;
    }
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw MalformedXmlException.notWellFormed(
        JdkMessages.explain(String.valueOf(e.getMessage()), sawElement),
        Location.of(e.getLineNumber(), e.getColumnNumber()));
  }
}

package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * The scanner as a SAX parser, for the tools that test it. It is always aware of namespaces, and
 * reads nothing external but what its entity resolver supplies. The base class holds the handlers.
 */
public final class ScannerReader extends XMLFilterImpl {
  private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";
  private static final String NAMESPACES = "http://xml.org/sax/features/namespaces";

  private @Nullable LexicalHandler lexical;

  public ScannerReader() {}

  @Override
  public void parse(InputSource source) throws IOException, SAXException {
    DocumentContext document = new DocumentContext(null);
    ValidationOptions options =
        ValidationOptions.defaults().withEntityResolver(getEntityResolver());
    try {
      new SourceReader(document)
          .send(Input.of(source), options, new SaxOutput(document, this, lexical, this, true));
    } catch (MalformedXmlException e) {
      fatalError(e);
      throw e;
    }
  }

  @Override
  public void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (getFeature(name) != value) {
      throw new SAXNotSupportedException(name);
    }
  }

  @Override
  public boolean getFeature(String name)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    return name.equals(NAMESPACES) || super.getFeature(name);
  }

  @Override
  public void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (name.equals(LEXICAL_HANDLER)) {
      lexical = (LexicalHandler) value;
    } else {
      super.setProperty(name, value);
    }
  }

  @Override
  public @Nullable Object getProperty(String name)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    return name.equals(LEXICAL_HANDLER) ? lexical : super.getProperty(name);
  }
}

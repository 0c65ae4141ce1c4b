package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.adapter.DomReader;
import dev.xsdc.runtime.adapter.Input;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;

/** Sends the augmented document to a {@link Result}. */
final class Results {
  private Results() {}

  /**
   * Gives the augmenter its receiver.
   *
   * @throws IllegalArgumentException if the result is not of the same kind as the source
   */
  static void connect(
      Augmenter augmenter,
      Findings findings,
      Source source,
      @Nullable DomReader tree,
      Result result)
      throws SAXException {
    augmenter.marksIgnorable = result instanceof SAXResult;
    if (source instanceof SAXSource && result instanceof SAXResult sax) {
      augmenter.receiver = sax.getHandler();
      augmenter.lexical =
          sax.getLexicalHandler() == null && sax.getHandler() instanceof LexicalHandler both
              ? both
              : sax.getLexicalHandler();
    } else if (tree != null
        && result instanceof DOMResult dom
        && ((DOMSource) source).getNode().equals(dom.getNode())) {
      augmenter.receiver = new DomAugmenter(tree, findings);
    } else if (source instanceof DOMSource dom && result instanceof DOMResult copy) {
      connect(augmenter, new DomBuilder(dom.getNode(), copy, findings));
    } else if (source instanceof StreamSource && result instanceof StreamResult) {
      TransformerHandler writer = identityTransformer();
      writer.setResult(result);
      connect(augmenter, writer);
    } else if (StaxWriter.writes(source, result)) {
      connect(augmenter, new StaxWriter(result, Input.of(source).outerNamespaces() == null));
    } else {
      throw new IllegalArgumentException(
          "the result of a "
              + source.getClass().getSimpleName()
              + " cannot be a "
              + result.getClass().getSimpleName());
    }
  }

  private static <H extends ContentHandler & LexicalHandler> void connect(
      Augmenter augmenter, H writer) {
    augmenter.receiver = writer;
    augmenter.lexical = writer;
  }

  private static TransformerFactory platformFactory() {
    try {
      return TransformerFactory.newDefaultInstance();
    } catch (NoSuchMethodError onAndroid) {
      return TransformerFactory.newInstance();
    }
  }

  private static TransformerHandler identityTransformer() throws SAXException {
    try {
      TransformerHandler writer =
          ((SAXTransformerFactory) platformFactory()).newTransformerHandler();
      // Otherwise a root named "html" would be written as HTML.
      writer.getTransformer().setOutputProperty("method", "xml");
      return writer;
    } catch (TransformerConfigurationException e) {
      throw new SAXException(e);
    }
  }
}

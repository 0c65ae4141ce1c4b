package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.adapter.SaxInput;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;

/** Feeds an engine, and passes each event on to a receiver with the schema's defaults filled in. */
final class Augmenter extends DefaultHandler2 {
  private final SaxInput engine;
  private final Findings findings;
  private final Settings settings;

  /** For each open element, the prefixes that were made up for it. */
  private final List<List<String>> madeUp = new ArrayList<>();

  @Nullable ContentHandler receiver;
  @Nullable LexicalHandler lexical;

  /** Whether white space between elements is sent as ignorable. Writers would drop it. */
  boolean marksIgnorable = true;

  /** The engine must have begun; without {@code findings} as its observer, nothing is added. */
  Augmenter(SaxInput engine, Findings findings, Settings settings) {
    this.engine = engine;
    this.findings = findings;
    this.settings = settings;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    engine.setDocumentLocator(locator);
    if (receiver != null) {
      receiver.setDocumentLocator(locator);
    }
  }

  @Override
  public void startDocument() throws SAXException {
    if (receiver != null) {
      receiver.startDocument();
    }
  }

  @Override
  public void endDocument() throws SAXException {
    if (receiver != null) {
      receiver.endDocument();
    }
  }

  @Override
  public void unparsedEntityDecl(
      String name, @Nullable String publicId, @Nullable String systemId, String notation) {
    engine.unparsedEntityDecl(name, publicId, systemId, notation);
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) throws SAXException {
    engine.startPrefixMapping(prefix, namespace);
    if (receiver != null) {
      receiver.startPrefixMapping(prefix, namespace);
    }
  }

  @Override
  public void endPrefixMapping(String prefix) throws SAXException {

    if (receiver != null) {
      receiver.endPrefixMapping(prefix);
    }
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes given)
      throws SAXException {
    findings.expect(given);
    engine.startElement(namespace, localName, name, given);
    madeUp.add(List.copyOf(findings.newPrefixes.keySet()));
    ContentHandler next = receiver;
    if (next == null) {
      return;
    }
    for (Map.Entry<String, String> binding : findings.newPrefixes.entrySet()) {
      String prefix = binding.getKey();
      next.startPrefixMapping(prefix, binding.getValue());
      if (settings.namespacePrefixes) {
        findings.add(
            XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix, "xmlns:" + prefix, binding.getValue());
      }
    }
    findings.event = Findings.Event.START;
    try {

      next.startElement(namespace, localName, name, findings.attributes);
    } finally {
      findings.event = Findings.Event.OTHER;
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) throws SAXException {
    findings.defaultText = null;
    engine.endElement(namespace, localName, name);
    // Empty if the receiver came in the middle of the document.
    List<String> prefixes = madeUp.isEmpty() ? List.of() : madeUp.remove(madeUp.size() - 1);
    ContentHandler next = receiver;
    if (next == null) {
      return;
    }
    String text = findings.defaultText;
    if (text != null) {
      next.characters(text.toCharArray(), 0, text.length());
    }
    findings.event = Findings.Event.END;
    try {
      next.endElement(namespace, localName, name);
    } finally {
      findings.event = Findings.Event.OTHER;
    }
    for (String prefix : prefixes) {
      next.endPrefixMapping(prefix);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    engine.characters(text, start, length);
    if (receiver == null) {
      return;
    }
    if (marksIgnorable && findings.isInElementOnlyContent() && isSpace(text, start, length)) {
      receiver.ignorableWhitespace(text, start, length);
    } else {
      receiver.characters(text, start, length);
    }
  }

  private static boolean isSpace(char[] text, int start, int length) {
    for (int i = start; i < start + length; i++) {
      if (!Whitespace.isSpace(text[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
    engine.characters(text, start, length);
    if (receiver != null) {
      receiver.ignorableWhitespace(text, start, length);
    }
  }

  @Override
  public void skippedEntity(String name) {
    engine.skippedEntity(name);
  }

  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    if (receiver != null) {
      receiver.processingInstruction(target, data);
    }
  }

  @Override
  public void comment(char[] text, int start, int length) throws SAXException {
    if (lexical != null) {
      lexical.comment(text, start, length);
    }
  }

  @Override
  public void startCDATA() throws SAXException {
    if (lexical != null) {
      lexical.startCDATA();
    }
  }

  @Override
  public void endCDATA() throws SAXException {
    if (lexical != null) {
      lexical.endCDATA();
    }
  }
}

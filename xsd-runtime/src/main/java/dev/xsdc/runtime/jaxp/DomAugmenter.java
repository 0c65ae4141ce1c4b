package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.adapter.DomReader;
import java.util.Map;
import javax.xml.XMLConstants;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Fills in defaults and marks IDs in the very DOM that is being validated. */
final class DomAugmenter extends DefaultHandler {
  private final DomReader tree;
  private final Findings findings;

  DomAugmenter(DomReader tree, Findings findings) {
    this.tree = tree;
    this.findings = findings;
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    Element element = (Element) tree.current();
    for (Map.Entry<String, String> binding : findings.newPrefixes.entrySet()) {
      element.setAttributeNS(
          XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + binding.getKey(), binding.getValue());
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!findings.isSpecified(i)) {
        String uri = attributes.getURI(i);
        element.setAttributeNS(
            uri.isEmpty() ? null : uri, attributes.getQName(i), attributes.getValue(i));
      }
      if (findings.isIdAttribute(i)) {
        Attr id = element.getAttributeNode(attributes.getQName(i));
        element.setIdAttributeNode(id, true);
      }
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    if (findings.defaultText != null) {
      Element element = (Element) tree.current();
      element.appendChild(element.getOwnerDocument().createTextNode(findings.defaultText));
    }
  }
}

package dev.xsdc.compiler.api;

import dev.xsdc.compiler.jaxp.Xsd11SchemaFactory;
import dev.xsdc.runtime.CompiledSchema;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A small schema, compiled once, and documents for it. */
final class Orders {
  static final String NAMESPACE = "urn:order";
  static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
  static final CompiledSchema SCHEMA = compile();

  static final String VALID = order(line("1"));

  /** Has one error, on line 3. */
  static final String INVALID = order(line("1") + "\n  " + line("0"));

  private Orders() {}

  static String order(String content) {
    return "<order xmlns='urn:order'>\n" + content + "</order>";
  }

  static String line(String quantity) {
    return "<line><quantity>" + quantity + "</quantity></line>";
  }

  static byte[] bytes(String document) {
    return document.getBytes(StandardCharsets.UTF_8);
  }

  static StreamSource source(String document) {
    return new StreamSource(new StringReader(document), "order.xml");
  }

  static Document dom(String document) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(document)));
  }

  private static CompiledSchema compile() {
    try {
      return new Xsd11SchemaFactory().newSchema(Orders.class.getResource("order.xsd"));
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
  }
}

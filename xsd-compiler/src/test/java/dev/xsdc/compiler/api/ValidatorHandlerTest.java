package dev.xsdc.compiler.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.xsdc.compiler.api.Orders.INVALID;
import static dev.xsdc.compiler.api.Orders.NAMESPACE;
import static dev.xsdc.compiler.api.Orders.SCHEMA;
import static dev.xsdc.compiler.api.Orders.VALID;
import static dev.xsdc.compiler.api.Orders.XSI;
import static dev.xsdc.compiler.api.Orders.line;
import static dev.xsdc.compiler.api.Orders.order;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.TypeInfoProvider;
import javax.xml.validation.ValidatorHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.TypeInfo;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

class ValidatorHandlerTest {
  private static final String GIFT =
      "<order xmlns='urn:order' id='o1'><line "
          + XSI
          + " xsi:type='Gift' sizes='1'>"
          + "<quantity>1</quantity><size>XL</size></line><x xmlns='urn:other'/></order>";

  private final ValidatorHandler handler = SCHEMA.newValidatorHandler();
  private final TypeInfoProvider types = handler.getTypeInfoProvider();
  private final RecordingErrorHandler errors = new RecordingErrorHandler();

  @Test
  void servesADocumentBuilder() throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setSchema(SCHEMA);
    DocumentBuilder builder = factory.newDocumentBuilder();
    builder.setErrorHandler(errors);

    Document document = builder.parse(text(order(line("1") + "<delivery/>")));
    builder.parse(text(INVALID));

    assertThat(document.getDocumentElement().getAttribute("currency")).isEqualTo("EUR");
    assertThat(document.getDocumentElement().getLastChild().getTextContent()).isEqualTo("post");
    assertThat(errors.reports).containsExactly("error 3 cvc-minInclusive-valid");
  }

  @Test
  void letsADocumentBuilderDropWhiteSpaceBetweenElements() throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setSchema(SCHEMA);
    factory.setIgnoringElementContentWhitespace(true);

    Document document =
        factory.newDocumentBuilder().parse(text(order(line("1") + " <delivery> </delivery> ")));

    assertThat(document.getDocumentElement().getTextContent()).isEqualTo("1 ");
  }

  @Test
  void servesASaxParser() throws Exception {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setSchema(SCHEMA);
    XMLReader reader = factory.newSAXParser().getXMLReader();
    reader.setErrorHandler(errors);

    reader.parse(text(GIFT));
    reader.parse(text(INVALID));

    assertThat(errors.reports).containsExactly("error 3 cvc-minInclusive-valid");
  }

  @Test
  void tellsTypes() throws Exception {
    List<String> seen = new ArrayList<>();
    handler.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
    handler.setContentHandler(
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String local, String name, Attributes attributes) {
            seen.add("<" + name + " " + name(types.getElementTypeInfo()));
            for (int i = 0; i < attributes.getLength(); i++) {
              seen.add(
                  "@"
                      + attributes.getQName(i)
                      + " "
                      + name(types.getAttributeTypeInfo(i))
                      + (types.isIdAttribute(i) ? " id" : "")
                      + (types.isSpecified(i) ? "" : " added"));
            }
            assertThrows(
                IndexOutOfBoundsException.class, () -> types.isSpecified(attributes.getLength()));
          }

          @Override
          public void characters(char[] text, int start, int length) {
            assertThrows(IllegalStateException.class, types::getElementTypeInfo);
          }

          @Override
          public void endElement(String uri, String local, String name) {
            if (name.equals("size")) {
              seen.add("</size " + name(types.getElementTypeInfo()));
            }
          }
        });

    feed(handler, GIFT);

    assertThat(seen)
        .containsExactly(
            "<order anonymous",
            "@xmlns none",
            "@id ID id",
            "@currency token added",
            "<line Gift",
            "@xmlns:xsi none",
            "@xsi:type QName",
            "@sizes anonymous",
            "@ns1:wrapped boolean added",
            "@xmlns:ns1 none added",
            "<quantity Quantity",
            "<size Size",
            "</size token",
            "<x none",
            "@xmlns none")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource({
    "quantity, xs:int,      restriction",
    "quantity, Quantity,    restriction",
    "quantity, xs:anyType,  restriction",
    "quantity, xs:string,   ''",
    "line,     Line,        extension",
    "line,     xs:anyType,  extension",
    "size,     xs:decimal,  union",
    "sizes,    xs:int,      list",
  })
  void tellsDerivation(String node, String ancestor, String expected) throws Exception {
    Map<String, TypeInfo> found = new HashMap<>();
    handler.setContentHandler(
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String local, String name, Attributes attributes) {
            found.put(name, types.getElementTypeInfo());
            for (int i = 0; i < attributes.getLength(); i++) {
              found.put(attributes.getQName(i), types.getAttributeTypeInfo(i));
            }
          }
        });
    feed(handler, GIFT);
    String namespace = ancestor.startsWith("xs:") ? XMLConstants.W3C_XML_SCHEMA_NS_URI : NAMESPACE;
    String local = ancestor.replace("xs:", "");
    Map<String, Integer> methods =
        Map.of(
            "restriction", TypeInfo.DERIVATION_RESTRICTION,
            "extension", TypeInfo.DERIVATION_EXTENSION,
            "union", TypeInfo.DERIVATION_UNION,
            "list", TypeInfo.DERIVATION_LIST);

    methods.forEach(
        (name, method) ->
            assertWithMessage(name)
                .that(found.get(node).isDerivedFrom(namespace, local, method))
                .isEqualTo(name.equals(expected)));
    assertThat(found.get(node).isDerivedFrom(namespace, local, 0)).isEqualTo(!expected.isEmpty());
  }

  @Test
  void passesNothingUncheckedAfterAnErrorAndStartsAfreshWithADocument() throws Exception {
    SAXException first = assertThrows(SAXParseException.class, () -> feed(handler, INVALID));

    SAXException again =
        assertThrows(
            SAXException.class,
            () -> handler.startElement(NAMESPACE, "line", "line", new AttributesImpl()));

    assertThat(again).isSameInstanceAs(first);
    feed(handler, VALID);
  }

  @Test
  void aSkippedEntityIsAnError() throws SAXException {
    handler.setErrorHandler(errors);
    handler.startDocument();

    handler.skippedEntity("[dtd]");
    handler.skippedEntity("chapter");

    assertThat(errors.reports).containsExactly("error -1 xsdc-external-entity");
  }

  @Test
  void doesNotReportTheExceptionOfAReceiver() {
    SAXException own = new SAXException("own");
    handler.setErrorHandler(errors);
    handler.setContentHandler(
        new DefaultHandler() {
          @Override
          public void endElement(String uri, String local, String name) throws SAXException {
            throw own;
          }
        });

    assertThat(assertThrows(SAXException.class, () -> feed(handler, VALID))).isSameInstanceAs(own);
    assertThat(errors.reports).isEmpty();
  }

  private static String name(TypeInfo type) {
    return type == null
        ? "none"
        : type.getTypeName().startsWith("#") ? "anonymous" : type.getTypeName();
  }

  private static InputSource text(String document) {
    return new InputSource(new StringReader(document));
  }

  private static void feed(ValidatorHandler handler, String document) throws Exception {
    XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
    reader.setContentHandler(handler);
    reader.parse(text(document));
  }
}

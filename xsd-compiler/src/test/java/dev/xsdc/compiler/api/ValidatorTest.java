package dev.xsdc.compiler.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.api.Orders.INVALID;
import static dev.xsdc.compiler.api.Orders.NAMESPACE;
import static dev.xsdc.compiler.api.Orders.SCHEMA;
import static dev.xsdc.compiler.api.Orders.VALID;
import static dev.xsdc.compiler.api.Orders.XSI;
import static dev.xsdc.compiler.api.Orders.dom;
import static dev.xsdc.compiler.api.Orders.line;
import static dev.xsdc.compiler.api.Orders.order;
import static dev.xsdc.compiler.api.Orders.source;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.jaxp.Xsd10SchemaFactory;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.SaxValidationException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stream.StreamResult;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

class ValidatorTest {
  private static final String DISALLOW_DOCTYPE =
      "http://apache.org/xml/features/disallow-doctype-decl";
  private static final String WITH_DEFAULTS =
      "<order xmlns='urn:order' id='o1'><!--note--><line "
          + XSI
          + " xsi:type='Gift'>"
          + "<quantity>1</quantity></line><delivery/></order>";

  private final Validator validator = SCHEMA.newValidator();
  private final RecordingErrorHandler errors = new RecordingErrorHandler();

  @Test
  void throwsTheFirstErrorWithoutAHandler() throws Exception {
    SaxValidationException e =
        assertThrows(SaxValidationException.class, () -> validator.validate(source(INVALID)));

    assertThat(e.getSystemId() + ":" + e.getLineNumber() + ":" + e.getColumnNumber())
        .isEqualTo("order.xml:3:9");
    assertThat(e).hasMessageThat().startsWith("cvc-minInclusive-valid: <quantity> must be");
    assertThat(e.error().path()).isEqualTo("/order/line[2]/quantity");
    validator.validate(source(VALID));
  }

  @Test
  void returnsIfTheHandlerTakesTheErrors() throws Exception {
    validator.setErrorHandler(errors);

    validator.validate(source(order(line("0") + "\n" + line("0"))));

    assertThat(errors.reports)
        .containsExactly("error 2 cvc-minInclusive-valid", "error 3 cvc-minInclusive-valid");
  }

  @Test
  void throwsWhatTheHandlerThrows() {
    SAXException own = new SAXException("own");
    validator.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) throws SAXException {
            throw own;
          }
        });

    assertThat(assertThrows(SAXException.class, () -> validator.validate(source(INVALID))))
        .isSameInstanceAs(own);
  }

  @Test
  void reportsAndThrowsAFatalError() {
    validator.setErrorHandler(errors);

    assertThrows(SAXParseException.class, () -> validator.validate(source(order("<line>"))));

    assertThat(errors.reports).containsExactly("fatal 2 xml-not-well-formed");
  }

  @Test
  void aRefusalIsFatalAndHasItsCause() {
    Validator shallow =
        SCHEMA.withOptions(SCHEMA.options().withLimit(Limit.DEPTH, 1)).newValidator();

    SAXParseException e =
        assertThrows(SAXParseException.class, () -> shallow.validate(source(VALID)));

    assertThat(e).hasCauseThat().isInstanceOf(LimitExceededException.class);
    assertThat(e.getLineNumber()).isEqualTo(2);
  }

  @Test
  void takesTheUsualHardeningAndResets() throws Exception {
    validator.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    validator.setFeature("http://xml.org/sax/features/external-general-entities", false);
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    validator.setFeature(DISALLOW_DOCTYPE, true);
    validator.setErrorHandler(errors);

    assertThat(validator.getProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA)).isEqualTo("file");
    assertThrows(SAXException.class, () -> validator.validate(source("<!DOCTYPE order>" + VALID)));
    validator.reset();
    assertThat(validator.getErrorHandler()).isNull();
    assertThat(validator.getFeature(DISALLOW_DOCTYPE)).isFalse();
    validator.validate(source("<!DOCTYPE order>" + VALID));
  }

  @Test
  void takesAnyLocaleAndStaysInEnglish() throws Exception {
    String locale = "http://apache.org/xml/properties/locale";
    Xsd10SchemaFactory factory = new Xsd10SchemaFactory();

    validator.setProperty(locale, Locale.GERMAN);
    factory.setProperty(locale, Locale.GERMAN);

    assertThat(validator.getProperty(locale)).isEqualTo(Locale.ENGLISH);
    assertThat(factory.getProperty(locale)).isEqualTo(Locale.ENGLISH);
  }

  @Test
  void refusesWhatItDoesNotDo() {
    assertThrows(SAXNotRecognizedException.class, () -> validator.setFeature("urn:x", true));
    assertThrows(SAXNotRecognizedException.class, () -> validator.getProperty("urn:x"));
    assertThrows(NullPointerException.class, () -> validator.getFeature(null));
    assertThrows(NullPointerException.class, () -> validator.validate(null));

    assertThrows(
        IllegalArgumentException.class, () -> validator.validate(source(VALID), new DOMResult()));
  }

  @Test
  void tellsAHandlerTheCurrentDomElement() throws Exception {
    Document document = dom(INVALID);
    List<Object> culprits = new ArrayList<>();
    validator.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) throws SAXException {
            culprits.add(
                validator.getProperty("http://apache.org/xml/properties/dom/current-element-node"));
          }
        });

    validator.validate(new DOMSource(document));

    assertThat(culprits).containsExactly(document.getElementsByTagName("quantity").item(1));
  }

  @Test
  void writesAStreamResult() throws Exception {
    StringWriter out = new StringWriter();

    validator.validate(source(WITH_DEFAULTS), new StreamResult(out));

    assertHasDefaults(dom(out.toString()));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = ".*(STAX|STOX).*")
  void writesAStaxResult(SourcesTest.Kind kind) throws Exception {
    StringWriter streamed = new StringWriter();
    StringWriter evented = new StringWriter();
    XMLStreamWriter stream = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(streamed);
    XMLEventWriter events = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(evented);

    for (StAXResult result : List.of(new StAXResult(stream), new StAXResult(events))) {
      validator.validate(kind.of(WITH_DEFAULTS), result);
    }
    stream.close();
    events.close();

    assertHasDefaults(dom(streamed.toString()));
    assertHasDefaults(dom(evented.toString()));
  }

  @Test
  void writesASaxResult() throws Exception {
    List<String> currencies = new ArrayList<>();
    DefaultHandler receiver =
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String local, String name, Attributes attributes) {
            currencies.add(attributes.getValue("currency"));
          }
        };

    validator.validate(
        new SAXSource(new InputSource(new StringReader(VALID))), new SAXResult(receiver));

    assertThat(currencies).containsExactly("EUR", null, null).inOrder();
  }

  @Test
  void copiesToADomResult() throws Exception {
    Document original = dom(WITH_DEFAULTS);
    DOMResult result = new DOMResult();

    validator.validate(new DOMSource(original), result);

    assertHasDefaults((Document) result.getNode());
    assertThat(((Document) result.getNode()).getElementById("o1")).isNotNull();
    assertThat(original.getDocumentElement().hasAttribute("currency")).isFalse();
  }

  @Test
  void augmentsADomInPlace() throws Exception {
    Document document = dom(WITH_DEFAULTS);

    validator.validate(new DOMSource(document), new DOMResult(document));

    assertHasDefaults(document);
    assertThat(document.getElementById("o1")).isSameInstanceAs(document.getDocumentElement());
  }

  private static void assertHasDefaults(Document document) {
    Element order = document.getDocumentElement();
    Element line = (Element) order.getElementsByTagNameNS(NAMESPACE, "line").item(0);
    assertThat(order.getAttribute("currency")).isEqualTo("EUR");
    assertThat(order.getFirstChild().getNodeValue()).isEqualTo("note");
    assertThat(line.getAttributeNS(NAMESPACE, "wrapped")).isEqualTo("true");
    assertThat(order.getLastChild().getTextContent()).isEqualTo("post");
  }
}

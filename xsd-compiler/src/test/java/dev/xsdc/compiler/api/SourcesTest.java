package dev.xsdc.compiler.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.xsdc.compiler.api.Orders.INVALID;
import static dev.xsdc.compiler.api.Orders.NAMESPACE;
import static dev.xsdc.compiler.api.Orders.SCHEMA;
import static dev.xsdc.compiler.api.Orders.VALID;
import static dev.xsdc.compiler.api.Orders.XSI;
import static dev.xsdc.compiler.api.Orders.bytes;
import static dev.xsdc.compiler.api.Orders.dom;
import static dev.xsdc.compiler.api.Orders.line;
import static dev.xsdc.compiler.api.Orders.order;
import static dev.xsdc.compiler.api.Orders.source;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.xsdc.runtime.ValidationResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** Every kind of source gives the same errors. */
class SourcesTest {
  private static final String ENVELOPE =
      "<envelope xmlns='urn:order' xmlns:k='urn:kind'><line><quantity>1</quantity>"
          + "<kind>k:book</kind></line><next/></envelope>";

  enum Kind {
    BYTES,
    TEXT,
    SAX_WITHOUT_READER,
    SAX,
    SAX_ONE_CHARACTER_AT_A_TIME,
    DOM,
    DOM_WITHOUT_NAMESPACES,
    STAX_STREAM,
    STAX_EVENTS,
    WOODSTOX_STREAM,
    WOODSTOX_EVENTS;

    Source of(String document) throws Exception {
      InputSource text = new InputSource(new StringReader(document));
      XMLReader sax = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      XMLInputFactory stax =
          name().startsWith("WOODSTOX")
              ? new WstxInputFactory()
              : XMLInputFactory.newDefaultFactory();
      return switch (this) {
        case BYTES -> new StreamSource(new ByteArrayInputStream(bytes(document)));
        case TEXT -> source(document);
        case SAX_WITHOUT_READER -> new SAXSource(text);
        case SAX -> new SAXSource(sax, text);
        case SAX_ONE_CHARACTER_AT_A_TIME -> new SAXSource(new Splitter(sax), text);
        case DOM -> new DOMSource(dom(document));
        case DOM_WITHOUT_NAMESPACES ->
            new DOMSource(
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(text));
        case STAX_STREAM, WOODSTOX_STREAM ->
            new StAXSource(stax.createXMLStreamReader(new StringReader(document)));
        case STAX_EVENTS, WOODSTOX_EVENTS ->
            new StAXSource(stax.createXMLEventReader(new StringReader(document)));
      };
    }
  }

  private static final class Splitter extends XMLFilterImpl {
    Splitter(XMLReader parent) {
      super(parent);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
      for (int i = 0; i < length; i++) {
        super.characters(new char[] {'#', text[start + i], '#'}, 1, 1);
        super.characters(text, start, 0);
      }
    }
  }

  static Stream<Arguments> documents() {
    String doctype =
        "<!DOCTYPE order [<!NOTATION png SYSTEM 'png'><!ENTITY logo SYSTEM 'logo.png' NDATA png>"
            + "<!ENTITY two '2'>]>";
    return Stream.of(
        Arguments.of(VALID, ""),
        Arguments.of(INVALID, "cvc-minInclusive-valid"),
        Arguments.of(order(line(" 1<!-- c --><![CDATA[2]]>&#51;<?p?> ")), ""),
        Arguments.of(order(line("1<!-- c --> 2")), "cvc-datatype-valid"),
        Arguments.of(order("stray" + line("1")), "cvc-complex-type"),
        Arguments.of(
            order("<line " + XSI + " xsi:type='Gift' sizes='1 2'><quantity>1</quantity></line>"),
            ""),
        Arguments.of(order("<line xmlns:k='k'><quantity>1</quantity><kind>k:a</kind></line>"), ""),
        Arguments.of(
            order("<line><quantity xmlns:k='k'>1</quantity><kind>k:a</kind></line>"), "cvc-"),
        Arguments.of(
            doctype + "<order xmlns='urn:order' logo='logo'>" + line("&two;") + "</order>", ""),
        Arguments.of(
            doctype + "<order xmlns='urn:order' logo='two'>" + line("1") + "</order>", "cvc-"));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void giveTheSameErrors(String document, String code) throws Exception {
    List<String> expected = errors(source(document));

    assertThat(expected).hasSize(code.isEmpty() ? 0 : 1);
    assertThat(String.join("", expected)).startsWith(code);
    for (Kind kind : Kind.values()) {
      assertWithMessage("%s", kind).that(errors(kind.of(document))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "(DOM|WOODSTOX).*")
  void illFormedXmlIsAnError(Kind kind) throws Exception {
    ValidationResult result = SCHEMA.validate(kind.of(order("<line>")));

    assertThat(result.errors().get(0).toString())
        .contains(":2:9: error: <line> is still open here; expected </line> [xml-not-well-formed]");
  }

  @Test
  void aDomElementKnowsThePrefixesAroundIt() throws Exception {
    Node line = dom(ENVELOPE).getDocumentElement().getFirstChild();

    assertThat(errors(new DOMSource(line))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = "WOODSTOX.*")
  void anotherParsersFaultIsAnErrorEvenIfItComesLate(Kind kind) throws Exception {
    for (String document : List.of(order("<line>"), order(line("1&unknown;")))) {
      assertThat(errors(kind.of(document)).get(0)).startsWith("xml-not-well-formed");
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = ".*_STREAM")
  void aStaxElementKnowsThePrefixesAroundItAndIsReadNoFurther(Kind kind) throws Exception {
    XMLStreamReader reader = ((StAXSource) kind.of(ENVELOPE)).getXMLStreamReader();
    reader.nextTag();
    reader.nextTag();

    assertThat(errors(new StAXSource(reader))).isEmpty();
    assertThat(reader.isEndElement()).isTrue();
    assertThat(reader.getLocalName()).isEqualTo("line");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = ".*_EVENTS")
  void soDoesAnElementInAnEventReader(Kind kind) throws Exception {
    XMLEventReader reader = ((StAXSource) kind.of(ENVELOPE)).getXMLEventReader();
    reader.nextEvent();
    reader.nextEvent();

    assertThat(errors(new StAXSource(reader))).isEmpty();
    assertThat(reader.nextEvent().asStartElement().getName().getLocalPart()).isEqualTo("next");
  }

  @Test
  void aDomBuiltInCodeNeedsNoDeclarations() throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    Element line = document.createElementNS(NAMESPACE, "o:line");
    line.appendChild(document.createElementNS(NAMESPACE, "quantity")).setTextContent("1");
    line.appendChild(document.createElementNS(NAMESPACE, "o:kind")).setTextContent("o:book");

    assertThat(errors(new DOMSource(line))).isEmpty();
    assertThat(errors(new DOMSource(document)))
        .containsExactly("xml-not-well-formed / the document has no root element");
  }

  @Test
  void aDeepDomNeedsNoDeepStack() throws Exception {
    Document document = dom(VALID);
    document.setStrictErrorChecking(false);
    Node parent = document.getDocumentElement();
    for (int i = 0; i < 50_000; i++) {
      parent = parent.appendChild(document.createElementNS("urn:other", "x"));
    }

    assertThat(errors(new DOMSource(document))).isEmpty();
  }

  @Test
  void refusesASourceThatHoldsNoDocument() throws Exception {
    Node text = dom(VALID).getDocumentElement().getFirstChild();

    for (Source source : List.of(new StreamSource(), new SAXSource(), new DOMSource(text))) {
      assertThrows(IllegalArgumentException.class, () -> SCHEMA.validate(source));
    }
  }

  private static List<String> errors(Source source) throws IOException {
    return SCHEMA.validate(source).errors().stream()
        .map(error -> error.code() + " " + error.path() + " " + error.message())
        .toList();
  }
}

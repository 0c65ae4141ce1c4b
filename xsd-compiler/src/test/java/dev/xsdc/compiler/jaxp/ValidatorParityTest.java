package dev.xsdc.compiler.jaxp;

import static dev.xsdc.compiler.jaxp.Fixtures.answer;
import static dev.xsdc.compiler.jaxp.Fixtures.schema;
import static dev.xsdc.compiler.jaxp.Fixtures.text;
import static dev.xsdc.compiler.jaxp.Parity.REFUSED;
import static dev.xsdc.compiler.jaxp.Parity.assertBothGive;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** What a program sees of a validator. */
class ValidatorParityTest {
  private static final String VALID = "valid";
  private static final String SCHEMA =
      schema("", "<xs:element name='a'/><xs:element name='n' type='xs:int'/>");
  private static final String NEEDS_DTD =
      "<!DOCTYPE n PUBLIC '-//Acme//DTD Numbers//EN' 'numbers.dtd'><n>&one;</n>";
  private static final String DTD = "<!ENTITY one '1'>";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"jdk.xml.", "http://www.oracle.com/xml/jaxp/properties/"})
  void takesLimits(String prefix) throws Exception {
    String entities = "<!DOCTYPE a [<!ENTITY e '0123456789'>]><a>" + "&e;".repeat(30) + "</a>";
    assertLimits(prefix + "maxElementDepth", 2, "<a><a><a/></a></a>");
    assertLimits(prefix + "elementAttributeLimit", 2, "<a x='' y='' z=''/>");
    assertLimits(prefix + "entityExpansionLimit", 10, entities);
    assertLimits(prefix + "totalEntitySizeLimit", 100, entities);
  }

  private static void assertLimits(String name, int tooLow, String document) throws Exception {
    for (int value : new int[] {tooLow, 0}) {
      assertBothGive(
          value == 0 ? VALID : REFUSED,
          factory -> {
            Validator validator = validator(factory);
            validator.setProperty(name, Integer.toString(value));
            return validate(validator, text(document));
          });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jdk.xml.maxOccurLimit, 0",
    "jdk.xml.maxGeneralEntitySizeLimit, 0",
    "javax.xml.catalog.resolve, continue"
  })
  void takesSettingsThatChangeNothing(String name, String value) throws Exception {
    assertBothGive(
        VALID,
        factory -> {
          Validator validator = validator(factory);
          validator.setProperty(name, value);
          return validate(validator, text("<a/>"));
        });
  }

  @Test
  void aRelativeSystemIdentifierMayBeEscaped() throws Exception {
    Path file = Files.writeString(folder.resolve("my document.xml"), "<a/>");
    String relative = Path.of("").toAbsolutePath().relativize(file).toString();

    for (String systemId : List.of(relative, relative.replace(" ", "%20"))) {
      assertBothGive(VALID, factory -> validate(validator(factory), new StreamSource(systemId)));
    }
  }

  @Test
  void theResolverGetsThePublicIdentifierOfADtd() throws Exception {
    assertBothGive(
        "valid [http://www.w3.org/TR/REC-xml -//Acme//DTD Numbers//EN numbers.dtd]",
        factory -> {
          List<String> requests = new ArrayList<>();
          Validator validator = validator(factory);
          validator.setResourceResolver(
              (type, namespace, publicId, systemId, base) -> {
                requests.add(type + " " + publicId + " " + systemId);
                return answer(DTD);
              });
          return validate(validator, text(NEEDS_DTD)) + " " + requests;
        });
  }

  @ParameterizedTest
  @CsvSource({"file, valid", "all, valid", "'', refused"})
  void theAccessPropertyDecidesOnALocalDtd(String allowed, String outcome) throws Exception {
    Files.writeString(folder.resolve("numbers.dtd"), DTD);
    Path file = Files.writeString(folder.resolve("n.xml"), NEEDS_DTD);

    assertBothGive(
        outcome,
        factory -> {
          Validator validator = validator(factory);
          validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, allowed);
          return validate(validator, new StreamSource(file.toFile()));
        });
  }

  @Test
  void aDomResultKeepsTheDoctypeAndCdataSections() throws Exception {
    Document source =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(
                new InputSource(
                    new StringReader(
                        "<!DOCTYPE a [<!ENTITY e 'x'>]><a>1<![CDATA[<2>]]><!--3--><?four?></a>")));

    assertBothGive(
        "#document(<!DOCTYPE a> a(#text #cdata-section #comment four))",
        factory -> {
          DOMResult result = new DOMResult();
          validator(factory).validate(new DOMSource(source), result);
          return outline(result.getNode());
        });
  }

  private static String outline(Node node) {
    if (node instanceof DocumentType) {
      return "<!DOCTYPE " + node.getNodeName() + ">";
    }
    List<String> children = new ArrayList<>();
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      children.add(outline(child));
    }
    return node.getNodeName() + (children.isEmpty() ? "" : "(" + String.join(" ", children) + ")");
  }

  private static Validator validator(SchemaFactory factory) throws SAXException {
    return factory.newSchema(text(SCHEMA)).newValidator();
  }

  private static String validate(Validator validator, Source document) throws Exception {
    validator.validate(document);
    return VALID;
  }
}

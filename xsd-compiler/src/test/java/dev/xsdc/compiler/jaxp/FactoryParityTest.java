package dev.xsdc.compiler.jaxp;

import static dev.xsdc.compiler.jaxp.Fixtures.TYPES;
import static dev.xsdc.compiler.jaxp.Fixtures.accepts;
import static dev.xsdc.compiler.jaxp.Fixtures.answer;
import static dev.xsdc.compiler.jaxp.Fixtures.importing;
import static dev.xsdc.compiler.jaxp.Fixtures.schema;
import static dev.xsdc.compiler.jaxp.Fixtures.text;
import static dev.xsdc.compiler.jaxp.Parity.REFUSED;
import static dev.xsdc.compiler.jaxp.Parity.assertBothGive;
import static dev.xsdc.compiler.jaxp.Parity.withSystemProperty;
import static javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD;
import static javax.xml.XMLConstants.ACCESS_EXTERNAL_SCHEMA;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXNotRecognizedException;

/** What a program sees of a schema factory. */
class FactoryParityTest {
  private static final String OLD = "http://www.oracle.com/xml/jaxp/properties/";
  private static final String TAKES_NUMBERS = "1: true, x: false";
  private static final String ANYTHING = schema("", "<xs:element name='a'/>");

  /** Needs nothing from its import, so that dropping the import would go unnoticed. */
  private static final String LAX =
      schema(
          "",
          "<xs:import namespace='urn:t' schemaLocation='%s'/><xs:element name='a'><xs:complexType>"
              + "<xs:sequence><xs:any processContents='lax'/></xs:sequence>"
              + "</xs:complexType></xs:element>");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"'', t.xsd", "http, t.xsd", "file, http://localhost:9/t.xsd"})
  void aForbiddenImportIsAnError(String allowed, String location) throws Exception {
    write("t.xsd", TYPES);
    File main = write("a.xsd", LAX.formatted(location));

    assertBothGive(
        REFUSED,
        factory -> {
          factory.setProperty(ACCESS_EXTERNAL_SCHEMA, allowed);
          return factory.newSchema(main);
        });
    withSystemProperty(
        "javax.xml.accessExternalSchema", allowed, REFUSED, factory -> factory.newSchema(main));
  }

  @Test
  void aForbiddenImportOfAGivenNamespaceIsNone() throws Exception {
    File types = write("t.xsd", TYPES);
    File main = write("a.xsd", importing("schemaLocation='t.xsd'"));

    assertBothGive(
        TAKES_NUMBERS,
        factory -> {
          factory.setProperty(ACCESS_EXTERNAL_SCHEMA, "");
          return verdicts(
              factory.newSchema(new Source[] {new StreamSource(types), new StreamSource(main)}));
        });
    assertBothGive(
        TAKES_NUMBERS,
        factory -> {
          factory.setProperty(ACCESS_EXTERNAL_SCHEMA, "");
          return verdicts(factory.newSchema(new Source[] {text(TYPES), new StreamSource(main)}));
        });
  }

  @Test
  void aForbiddenDtdIsAnError() throws Exception {
    write("a.dtd", "<!ENTITY name 'a'>");
    File main = write("a.xsd", "<!DOCTYPE xs:schema SYSTEM 'a.dtd'>" + ANYTHING);

    assertBothGive(
        REFUSED,
        factory -> {
          factory.setProperty(ACCESS_EXTERNAL_DTD, "");
          return factory.newSchema(main);
        });
  }

  @Test
  void theProtocolOfAJarIsThatOfItsFile() throws Exception {
    Path jar = folder.resolve("my schemas.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("x/a.xsd"));
      zip.write(importing("schemaLocation='../t.xsd'").getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("t.xsd"));
      zip.write(TYPES.getBytes(StandardCharsets.UTF_8));
    }

    assertBothGive(
        TAKES_NUMBERS,
        factory -> {
          factory.setProperty(ACCESS_EXTERNAL_SCHEMA, "http, FILE");
          return verdicts(factory.newSchema(new StreamSource("jar:" + jar.toUri() + "!/x/a.xsd")));
        });
  }

  @Test
  void aRelativeSystemIdentifierMayBeEscaped() throws Exception {
    write("my types.xsd", TYPES);
    File main = write("my schema.xsd", importing("schemaLocation='my%20types.xsd'"));
    String relative = Path.of("").toAbsolutePath().relativize(main.toPath()).toString();

    for (String systemId : List.of(relative, relative.replace(" ", "%20"))) {
      assertBothGive(
          TAKES_NUMBERS, factory -> verdicts(factory.newSchema(new StreamSource(systemId))));
    }
  }

  @Test
  void theResolverGetsThePublicIdentifierOfADtd() throws Exception {
    String withDtd =
        "<!DOCTYPE xs:schema PUBLIC '-//Acme//DTD Names//EN' 'names.dtd'>"
            + ANYTHING.replace("'a'", "'&name;'");

    assertBothGive(
        "[http://www.w3.org/TR/REC-xml -//Acme//DTD Names//EN names.dtd] true",
        factory -> {
          List<String> requests = new ArrayList<>();
          factory.setResourceResolver(
              (type, namespace, publicId, systemId, base) -> {
                requests.add(type + " " + publicId + " " + systemId);
                return answer("<!ENTITY name 'b'>");
              });
          boolean valid = accepts(factory.newSchema(text(withDtd)), "<b/>");
          return requests + " " + valid;
        });
  }

  @Test
  void aSystemPropertyNamesCatalogs() throws Exception {
    withSystemProperty(
        "javax.xml.catalog.files",
        catalog(),
        TAKES_NUMBERS,
        factory -> verdicts(factory.newSchema(text(importing("schemaLocation='urn:types'")))));
  }

  @ParameterizedTest
  @CsvSource({
    "strict, urn:types, true",
    "strict, t.xsd, false",
    "continue, t.xsd, true",
  })
  void whatNoCatalogMapsIsReadOrRefused(String resolve, String location, boolean works)
      throws Exception {
    String catalog = catalog();
    File main = write("a.xsd", importing("schemaLocation='" + location + "'"));

    assertBothGive(
        works ? TAKES_NUMBERS : REFUSED,
        factory -> {
          factory.setProperty("javax.xml.catalog.files", catalog);
          factory.setProperty("javax.xml.catalog.resolve", resolve);
          factory.setProperty("javax.xml.catalog.prefer", "system");
          factory.setProperty("javax.xml.catalog.defer", "false");
          return verdicts(factory.newSchema(main));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk.xml.", OLD})
  void limitsPassToValidators(String prefix) throws Exception {
    String entities = "<!DOCTYPE a [<!ENTITY e '0123456789'>]><a>" + "&e;".repeat(30) + "</a>";
    assertLimits(prefix + "maxElementDepth", 2, "<a><a><a/></a></a>");
    assertLimits(prefix + "elementAttributeLimit", 2, "<a x='' y='' z=''/>");
    assertLimits(prefix + "entityExpansionLimit", 10, entities);
    assertLimits(prefix + "totalEntitySizeLimit", 100, entities);
  }

  private static void assertLimits(String name, int tooLow, String document) throws Exception {
    assertBothGive(
        tooLow + " false, 0 true",
        factory -> {
          factory.setProperty(name, tooLow);
          String low =
              factory.getProperty(name)
                  + " "
                  + accepts(factory.newSchema(text(ANYTHING)), document);
          factory.setProperty(name, "0");
          Schema lifted = factory.newSchema(text(ANYTHING));
          return low + ", " + factory.getProperty(name) + " " + accepts(lifted, document);
        });
  }

  @Test
  void aSystemPropertySetsALimit() throws Exception {
    withSystemProperty(
        "jdk.xml.maxElementDepth",
        "2",
        false,
        factory -> accepts(factory.newSchema(text(ANYTHING)), "<a><a><a/></a></a>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maxOccurLimit",
        "maxGeneralEntitySizeLimit",
        "maxParameterEntitySizeLimit",
        "entityReplacementLimit",
        "maxXMLNameLimit"
      })
  void theOtherLimitsCanBeLifted(String name) throws Exception {
    assertBothGive(
        "0",
        factory -> {
          factory.setProperty(OLD + name, 0);
          return factory.getProperty(OLD + name);
        });
  }

  @Test
  void wrongSettingsAreRefusedAlike() throws Exception {
    assertBothGive(
        NumberFormatException.class,
        factory -> {
          factory.setProperty("jdk.xml.entityExpansionLimit", "many");
          return factory;
        });
    assertBothGive(SAXNotRecognizedException.class, factory -> factory.getProperty("jdk.xml.no"));
    assertBothGive(true, factory -> factory.getFeature(StreamSource.FEATURE));
  }

  @Test
  void bytesThatContradictTheNamedEncodingAreAnError() throws Exception {
    byte[] latin =
        schema("", "<xs:element name='a' fixed='é'/>").getBytes(StandardCharsets.ISO_8859_1);

    assertBothGive(
        REFUSED,
        factory -> {
          InputSource source = new InputSource(new ByteArrayInputStream(latin));
          source.setEncoding("UTF-8");
          return factory.newSchema(new SAXSource(source));
        });
  }

  private static String verdicts(Schema schema) throws IOException {
    return "1: " + accepts(schema, "<a>1</a>") + ", x: " + accepts(schema, "<a>x</a>");
  }

  private String catalog() throws IOException {
    write("t.xsd", TYPES);
    return write(
            "catalog.xml",
            "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
                + "<system systemId='urn:types' uri='t.xsd'/></catalog>")
        .toURI()
        .toString();
  }

  private File write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toFile();
  }
}

package dev.xsdc.compiler.jaxp;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.jaxp.Fixtures.TYPES;
import static dev.xsdc.compiler.jaxp.Fixtures.XS;
import static dev.xsdc.compiler.jaxp.Fixtures.importing;
import static dev.xsdc.compiler.jaxp.Fixtures.schema;
import static dev.xsdc.compiler.jaxp.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.api.RecordingErrorHandler;
import dev.xsdc.runtime.CompiledSchema;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;

class SchemaFactoryTest {
  private final Xsd10SchemaFactory factory = new Xsd10SchemaFactory();
  private final RecordingErrorHandler errors = new RecordingErrorHandler();

  @Test
  void onlyTheFactoryForXsd11IsAService() {
    assertThat(SchemaFactory.newInstance(Xsd11SchemaFactory.LANGUAGE))
        .isInstanceOf(Xsd11SchemaFactory.class);
    assertThat(SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI))
        .isNotInstanceOf(CompilingSchemaFactory.class);
    assertThat(factory.isSchemaLanguageSupported(XMLConstants.W3C_XML_SCHEMA_NS_URI)).isTrue();
    assertThat(factory.isSchemaLanguageSupported(Xsd11SchemaFactory.LANGUAGE)).isFalse();
  }

  @Test
  void reportsEveryErrorAndThrowsTheFirst() {
    factory.setErrorHandler(errors);
    String broken =
        schema("", "\n<xs:element name='a' type='x'/>\n<xs:element name='b' type='y'/>");

    SAXParseException e =
        assertThrows(SAXParseException.class, () -> factory.newSchema(text(broken)));

    assertThat(errors.reports).containsExactly("error 2 src-resolve", "error 3 src-resolve");
    assertThat(e.getLineNumber()).isEqualTo(2);
  }

  @Test
  void illFormedXmlAndARefusalAreFatal() throws Exception {
    factory.setErrorHandler(errors);
    factory.setProperty("dev.xsdc.limit.nesting", 2);

    assertThrows(SAXParseException.class, () -> factory.newSchema(text("<a>")));
    assertThrows(SAXParseException.class, () -> factory.newSchema(text(TYPES)));

    assertThat(errors.reports).containsExactly("fatal 1 xml-not-well-formed", "fatal 1 xsdc-limit");
    assertThat(factory.getProperty("dev.xsdc.limit.nesting")).isEqualTo("2");
    assertThrows(
        SAXNotSupportedException.class, () -> factory.setProperty("dev.xsdc.limit.nesting", "0"));
  }

  @Test
  void asksTheResolver() throws Exception {
    List<String> requests = new ArrayList<>();
    LSInput answer =
        ((DOMImplementationLS)
                DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation())
            .createLSInput();
    answer.setByteStream(new ByteArrayInputStream(TYPES.getBytes(StandardCharsets.UTF_8)));
    factory.setResourceResolver(
        (type, namespace, publicId, systemId, base) -> {
          requests.add(namespace + " " + systemId + " " + base);
          return answer;
        });

    assertTakesOnlyNumbers(factory.newSchema(text(importing("schemaLocation='classpath:/t.xsd'"))));
    assertThat(requests).containsExactly("urn:t classpath:/t.xsd null");
  }

  @Test
  void joinsSeveralSourcesAndTakesASchemaFromInsideADom() throws Exception {
    String inner = importing("").replace(XS, "").replace("xmlns:t='urn:t'", "");
    Document wsdl =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(
                new InputSource(
                    new StringReader("<types " + XS + " xmlns:t='urn:t'>" + inner + "</types>")));

    assertTakesOnlyNumbers(
        factory.newSchema(
            new Source[] {new DOMSource(wsdl.getDocumentElement().getFirstChild()), text(TYPES)}));
  }

  @Test
  void readsFilesNextToASchemaUnlessThatIsForbidden(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("my types.xsd"), TYPES);
    Path main =
        Files.writeString(folder.resolve("a.xsd"), importing("schemaLocation='my%20types.xsd'"));

    assertTakesOnlyNumbers(factory.newSchema(main.toFile()));
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    assertThat(assertThrows(SAXParseException.class, () -> factory.newSchema(main.toFile())))
        .hasMessageThat()
        .contains("accessExternalSchema");
  }

  @Test
  void usesCatalogs(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("t.xsd"), TYPES);
    Path catalog =
        Files.writeString(
            folder.resolve("catalog.xml"),
            "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
                + "<system systemId='urn:types' uri='t.xsd'/></catalog>");
    factory.setProperty("javax.xml.catalog.files", catalog.toUri().toString());

    assertTakesOnlyNumbers(factory.newSchema(text(importing("schemaLocation='urn:types'"))));
  }

  @Test
  void isLenientOnRequest() throws Exception {
    String escaped =
        schema(
            "",
            "<xs:element name='a'><xs:simpleType><xs:restriction base='xs:string'>"
                + "<xs:pattern value='\\d\\/?'/></xs:restriction></xs:simpleType></xs:element>");
    assertThrows(SAXParseException.class, () -> factory.newSchema(text(escaped)));
    factory.setFeature("dev.xsdc.lenient", true);
    factory.setErrorHandler(errors);

    assertTakesOnlyNumbers(factory.newSchema(text(escaped)));
    assertThat(errors.reports.get(0)).startsWith("warning 1");
  }

  @Test
  void theLastLineNamesTheSettingThatWouldWork() throws Exception {
    String escaped = "<xs:restriction base='xs:string'><xs:pattern value='\\/'/></xs:restriction>";
    String assertion = "<xs:complexType name='T'><xs:assert test='true()'/></xs:complexType>";

    assertThat(lastLine(schema("", "<xs:simpleType name='T'>" + escaped + "</xs:simpleType>")))
        .isEqualTo("The schema compiles with setFeature(\"dev.xsdc.lenient\", true).");
    assertThat(lastLine(schema("", assertion))).endsWith("jaxp.Xsd11SchemaFactory.");
    assertThat(lastLine(importing("schemaLocation='http://example.org/t.xsd'")))
        .matches("Supply http://example.org/t.xsd through .* javax.xml.catalog.files names.");
    factory.setProperty("dev.xsdc.limit.nesting", 2);
    assertThat(lastLine(TYPES)).isEqualTo("Raise the property dev.xsdc.limit.nesting.");
  }

  private String lastLine(String schema) {
    String message =
        assertThrows(SAXParseException.class, () -> factory.newSchema(text(schema))).getMessage();
    return message.substring(message.lastIndexOf('\n') + 1);
  }

  @Test
  void logsWarningsThatNoHandlerWouldHear() throws Exception {
    List<String> logged = new ArrayList<>();
    Logger log = Logger.getLogger("dev.xsdc");
    log.setFilter(record -> !logged.add(record.getLevel() + " " + record.getMessage()));
    try {
      factory.newSchema(text(schema("", "<xs:include schemaLocation='absent.xsd'/>")));
    } finally {
      log.setFilter(null);
    }

    assertThat(logged).hasSize(1);
    assertThat(logged.get(0)).matches("WARNING .*:1:\\d+: xsdc-unreadable: .*absent.xsd.*");
  }

  @Test
  void pointsToThePluginWhereThereIsNoJavaCompiler() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules",
                "java.xml",
                "-cp",
                System.getProperty("java.class.path"),
                CompileOneSchema.class.getName())
            .redirectErrorStream(true)
            .start();

    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(java.waitFor()).isEqualTo(1);
    assertThat(output).containsMatch("SAXParseException.*needs a Java compiler.*xsd-maven-plugin");
  }

  static final class CompileOneSchema {
    public static void main(String[] args) throws SAXException {
      new Xsd10SchemaFactory()
          .newSchema(new StreamSource(new StringReader("<xs:schema " + XS + "/>")));
    }
  }

  @Test
  void refusesWhatItDoesNotDo() {
    assertThrows(UnsupportedOperationException.class, factory::newSchema);
    assertThrows(SAXNotRecognizedException.class, () -> factory.setFeature("urn:x", true));
    assertThrows(NullPointerException.class, () -> factory.newSchema((Source) null));
    assertThrows(IllegalArgumentException.class, () -> factory.newSchema(new StreamSource()));
    assertThrows(SAXParseException.class, () -> factory.newSchema(new StreamSource("absent.xsd")));
  }

  private static void assertTakesOnlyNumbers(CompiledSchema schema) throws IOException {
    assertThat(schema.validate(text("<a>1</a>")).errors()).isEmpty();
    assertThat(schema.validate(text("<a>x</a>")).errors()).hasSize(1);
  }
}

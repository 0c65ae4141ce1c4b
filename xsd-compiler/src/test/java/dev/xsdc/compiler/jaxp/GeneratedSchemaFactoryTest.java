package dev.xsdc.compiler.jaxp;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.jaxp.Fixtures.TYPES;
import static dev.xsdc.compiler.jaxp.Fixtures.XS;
import static dev.xsdc.compiler.jaxp.Fixtures.accepts;
import static dev.xsdc.compiler.jaxp.Fixtures.answer;
import static dev.xsdc.compiler.jaxp.Fixtures.generate;
import static dev.xsdc.compiler.jaxp.Fixtures.importing;
import static dev.xsdc.compiler.jaxp.Fixtures.schema;
import static dev.xsdc.compiler.jaxp.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.api.RecordingErrorHandler;
import dev.xsdc.compiler.output.ProviderSource;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.GeneratedSchemaFactory;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.factory.SchemaDigester;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

class GeneratedSchemaFactoryTest {
  private static final String MAIN = importing("schemaLocation='types/t.xsd'");
  private static final String ONE = schema("", "<xs:element name='one'/>");
  private static final String TWO = schema("", "<xs:element name='two'/>");
  private static final String TWIN = schema("", "<xs:element name='twin'/>");

  @TempDir static Path build;

  private final GeneratedSchemaFactory factory = new GeneratedSchemaFactory();
  private final RecordingErrorHandler errors = new RecordingErrorHandler();
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
  private URLClassLoader application;

  @BeforeAll
  static void buildTheApplication() throws IOException {
    Path classes = build.resolve("classes");
    write(build, "types/t.xsd", TYPES);
    generate(classes, "com.acme.Main", write(build, "main.xsd", MAIN));
    generate(classes, "com.acme.Pair", write(build, "1.xsd", ONE), write(build, "2.xsd", TWO));
    generate(classes, "com.acme.Twin1", write(build, "twin.xsd", TWIN));
    generate(classes, "Twin2", build.resolve("twin.xsd"));
    Files.writeString(
        classes.resolve(ProviderSource.INDEX),
        "\n# A comment\ncom.acme.Gone__Provider\n",
        StandardOpenOption.APPEND);
  }

  @BeforeEach
  void startTheApplication() throws IOException {
    application = new URLClassLoader(new URL[] {build.resolve("classes").toUri().toURL()}, usual);
    Thread.currentThread().setContextClassLoader(application);
  }

  @AfterEach
  void stopTheApplication() throws IOException {
    Thread.currentThread().setContextClassLoader(usual);
    application.close();
  }

  @Test
  void findsTheValidatorWhateverTheKindOfSource() throws Exception {
    XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
    XMLInputFactory stax = XMLInputFactory.newDefaultFactory();
    String inline = MAIN.replace(XS, "").replace("xmlns:t='urn:t'", "");
    Document outer = dom("<types xmlns='urn:w' xmlns:t='urn:t' " + XS + ">" + inline + "</types>");

    for (Source source :
        List.of(
            new StreamSource(build.resolve("main.xsd").toFile()),
            text(MAIN),
            new StreamSource(new ByteArrayInputStream(MAIN.getBytes(UTF_16))),
            new SAXSource(reader, new InputSource(new StringReader(MAIN))),
            new StAXSource(stax.createXMLStreamReader(new StringReader(MAIN))),
            new StAXSource(stax.createXMLEventReader(new StringReader(MAIN))),
            new DOMSource(dom(MAIN)),
            new DOMSource(outer.getDocumentElement().getFirstChild()))) {
      CompiledSchema schema = factory.newSchema(source);

      assertThat(schema.toString()).isEqualTo("com.acme.Main.schema()");
      assertThat(accepts(schema, "<a>1</a>")).isTrue();
      assertThat(accepts(schema, "<a>x</a>")).isFalse();
    }
  }

  @Test
  void takesSeveralDocumentsInAnyOrder() throws Exception {
    assertThat(factory.newSchema(new Source[] {text(TWO), text(ONE)}).toString()).contains("Pair");
    assertThat(factory.newSchema(new Source[] {text(TYPES), text(MAIN)}).toString())
        .contains("Main");
  }

  @Test
  void comparesTheDocumentsThatASchemaLeadsTo(@TempDir Path elsewhere) throws Exception {
    String changed = TYPES.replace("xs:int", "xs:byte");
    write(elsewhere, "types/t.xsd", changed);
    Path jar = elsewhere.resolve("schemas.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("main.xsd"));
      zip.write(MAIN.getBytes(UTF_16));
      zip.putNextEntry(new ZipEntry("types/t.xsd"));
      zip.write(changed.getBytes(UTF_16));
    }
    String reason = "t.xsd (namespace urn:t) as it is now";

    assertThat(refusal(new StreamSource(write(elsewhere, "main.xsd", MAIN).toFile())))
        .contains(reason);
    assertThat(refusal(new StreamSource("jar:" + jar.toUri() + "!/main.xsd"))).contains(reason);
    factory.setResourceResolver((type, namespace, publicId, location, base) -> answer(changed));
    assertThat(refusal(text(MAIN))).contains(reason);
  }

  @Test
  void warnsOfADocumentThatItMayNotCompare() throws Exception {
    factory.setErrorHandler(errors);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");

    assertThat(accepts(factory.newSchema(build.resolve("main.xsd").toFile()), "<a>x</a>"))
        .isFalse();
    assertThat(errors.reports).hasSize(1);
    assertThat(errors.reports.get(0)).startsWith("warning -1 \"types/t.xsd\" is taken as it was");
  }

  @Test
  void saysWhyNothingMatches() {
    factory.setErrorHandler(errors);

    assertThat(refusal(text(ONE))).contains("[com.acme.Pair] was generated from further");
    assertThat(refusal(text(ONE), text(TWIN))).contains("went into different validators");
    assertThat(refusal(text(ONE.replace("one", "other"))))
        .containsMatch("none of .*com.acme.Main.* as it is now.*missing: .com.acme.Gone__Provider");
    assertThat(refusal(text("<a/>"))).contains("no xs:schema element");
    assertThat(refusal(new StreamSource("absent.xsd"))).contains("cannot read the schema");
    assertThat(refusal(text("<a>"))).isNotEmpty();
    Thread.currentThread().setContextClassLoader(usual);
    assertThat(refusal(text(ONE))).contains("there is none on the class path");
    assertThat(errors.reports.stream().filter(report -> report.startsWith("fatal"))).hasSize(7);
  }

  @Test
  void leavesTheChoiceBetweenTwinsToTheCaller() throws Exception {
    CompiledSchema twin =
        (CompiledSchema) application.loadClass("Twin2").getMethod("schema").invoke(null);
    CompiledSchema tuned = twin.withOptions(twin.options().withFailFast(true));
    GeneratedSchemaFactory choosing = new GeneratedSchemaFactory(tuned);
    choosing.setProperty("jdk.xml.maxElementDepth", "7");

    CompiledSchema found = choosing.newSchema(text(TWIN));

    assertThat(refusal(text(TWIN))).contains("several validators");
    assertThat(found.toString()).isEqualTo("Twin2.schema()");
    assertThat(found.options()).isEqualTo(tuned.options().withLimit(Limit.DEPTH, 7));
    assertThrows(SAXParseException.class, () -> choosing.newSchema(text(MAIN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | <xs:element name='a' id='b'/>                  | <!--c--> <xs:element id='b' name='a'/>
          true  | <xs:element name='a'/>                         | <xs:element name='a'><xs:annotation><b/></xs:annotation></xs:element>
          true  | <xs:element ref='p:a' xmlns:p='u'/>            | <xs:element ref='a' xmlns='u' xmlns:q='v' q:note='n'/>
          false | <xs:element ref='p:a' xmlns:p='u'/>            | <xs:element ref='p:a' xmlns:p='v'/>
          false | <xs:element ref='a' xmlns='u'/>                | <xs:element ref='a'/>
          false | <xs:assert test='p:a' xmlns:p='u'/>            | <xs:assert test='p:a' xmlns:p='v'/>
          false | <xs:enumeration value='a' xmlns='u'/>          | <xs:enumeration value='a'/>
          false | <xs:pattern value='a b'/>                      | <xs:pattern value='a  b'/>
          false | <xs:choice><xs:any/></xs:choice>               | <xs:choice/><xs:any/>
          false | <xs:any/>                                      | <xs:any v:minVersion='1.1' xmlns:v='http://www.w3.org/2007/XMLSchema-versioning'/>
          """)
  void aDigestIgnoresOnlyWhatCannotChangeAVerdict(boolean equal, String one, String other)
      throws Exception {
    assertThat(digest(schema("", one)).equals(digest(schema("", other)))).isEqualTo(equal);
  }

  @Test
  void theDigestsInReleasedValidatorsStayValid() throws Exception {
    assertThat(digest(MAIN)).isEqualTo("2a2dabefbacc7b0fcb7da59ff9bc2246");
  }

  private static String digest(String schema) throws Exception {
    return SchemaDigester.read(text(schema)).get(0).digest();
  }

  private String refusal(Source... sources) {
    return assertThrows(SAXParseException.class, () -> factory.newSchema(sources)).getMessage();
  }

  private static Document dom(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static Path write(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}

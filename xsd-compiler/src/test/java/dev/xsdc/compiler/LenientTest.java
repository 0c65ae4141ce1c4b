package dev.xsdc.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** The option {@code lenient} takes what the JDK takes, and lets missing components wait. */
final class LenientTest {
  private static final String SCHEMA =
      "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' %s>%s</xs:schema>";
  private static final String XSI = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          string          | <xs:pattern value='a\\ b'/>         | a b    | ab
          string          | <xs:pattern value='\\é\\a\\07'/>     | éa07   | é7
          string          | <xs:pattern value='a(?#note)b'/>    | ab     | anoteb
          string          | <xs:pattern value='[-[e-g]+'/>      | e-g    | [
          gMonth          | <xs:maxInclusive value='--03--'/>   | --03   | --04
          positiveInteger | <xs:maxExclusive value='1'/>        | 0      | 1
          """)
  void facets(String base, String facet, String one, String other) throws Exception {
    String type =
        "<xs:simpleType><xs:restriction base='xs:"
            + base
            + "'>"
            + facet
            + "</xs:restriction></xs:simpleType>";
    assertVerdictsOfTheJdk(
        write("a.xsd", "", "<xs:element name='a'>" + type + "</xs:element>"),
        "<a>" + one + "</a>",
        "<a>" + other + "</a>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<xs:complexType mixed='true'><xs:simpleContent><xs:extension base='xs:int'/></xs:simpleContent></xs:complexType>",
        "<xs:complexType mixed='true'><xs:complexContent mixed='false'><xs:restriction base='xs:anyType'/></xs:complexContent></xs:complexType>",
        "<xs:complexType><xs:complexContent><xs:restriction base='Text'/></xs:complexContent></xs:complexType>",
        "<xs:complexType><xs:attribute name='b' use='prohibited' fixed='1'/></xs:complexType>",
        "<xs:simpleType final='list'><xs:restriction base='xs:int'/></xs:simpleType>",
        "<xs:simpleType><xs:union memberTypes='xs:int xs:anySimpleType'/></xs:simpleType>"
      })
  void types(String type) throws Exception {
    String text =
        "<xs:complexType name='Text'><xs:simpleContent><xs:extension base='xs:string'/></xs:simpleContent></xs:complexType>";
    assertVerdictsOfTheJdk(
        write("a.xsd", "", text + "<xs:element name='a'>" + type + "</xs:element>"),
        "<a/>",
        "<a>1</a>",
        "<a>x</a>",
        "<a><b/></a>");
  }

  @Test
  void anEmptyNamespaceNameMeansNone() throws Exception {
    assertVerdictsOfTheJdk(
        write("a.xsd", "targetNamespace=''", "<xs:element name='a' type='xs:int'/>"),
        "<a>1</a>",
        "<a/>");
  }

  @Test
  void theFirstEditionOfANamespacePrevails() throws Exception {
    String link = "targetNamespace='urn:l' xmlns:l='urn:l'";
    write("old.xsd", link, "<xs:element name='to' type='xs:int'/>");
    write(
        "new.xsd",
        link,
        "<xs:element name='to' type='xs:date'/><xs:element name='extra' type='xs:int'/>");
    write(
        "b.xsd",
        "targetNamespace='urn:b'",
        "<xs:import namespace='urn:l' schemaLocation='new.xsd'/>");
    Path main =
        write(
            "a.xsd",
            "",
            "<xs:import namespace='urn:l' schemaLocation='old.xsd'/>"
                + "<xs:import namespace='urn:b' schemaLocation='b.xsd'/><xs:element name='a'/>");
    assertVerdictsOfTheJdk(
        main,
        "<to xmlns='urn:l'>1</to>",
        "<to xmlns='urn:l'>2020-01-01</to>",
        "<extra xmlns='urn:l'>1</extra>",
        "<a><extra xmlns='urn:l'>x</extra></a>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<xs:element/>", "<unclosed>", "<xs:element name='b' type='xs:int' default='x'/>"})
  void aLaterLocationOfANamespaceMayBeBroken(String content) throws Exception {
    write("old.xsd", "targetNamespace='urn:l'", "<xs:element name='to' type='xs:int'/>");
    write("new.xsd", "targetNamespace='urn:l'", content);
    String imports =
        "<xs:import namespace='urn:l' schemaLocation='old.xsd'/>"
            + "<xs:import namespace='urn:l' schemaLocation='new.xsd'/>";
    assertVerdictsOfTheJdk(
        write("a.xsd", "", imports), "<to xmlns='urn:l'>1</to>", "<to xmlns='urn:l'/>");
  }

  @Test
  void aLaterEditionStillServesTheReferencesThatNeedIt() throws Exception {
    write("old.xsd", "targetNamespace='urn:l'", "<xs:element name='to' type='xs:int'/>");
    write(
        "new.xsd",
        "targetNamespace='urn:l'",
        "<xs:element name='to'/><xs:element name='extra' type='xs:int'/>");
    CompiledSchema schema =
        lenient(
            write(
                "a.xsd",
                "xmlns:l='urn:l'",
                "<xs:import namespace='urn:l' schemaLocation='old.xsd'/>"
                    + "<xs:import namespace='urn:l' schemaLocation='new.xsd'/>"
                    + "<xs:element name='a'><xs:complexType><xs:all><xs:element ref='l:extra'/></xs:all></xs:complexType></xs:element>"),
            XsdVersion.V1_1);
    assertThat(errors(schema, "<a><extra xmlns='urn:l'>1</extra></a>")).isEmpty();
    assertThat(errors(schema, "<a><extra xmlns='urn:l'>x</extra></a>")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type='Absent' default='1'>                    | <b/> | <a><c d='1'/></a>
          type='Absent' nillable='true'>                | <b/> | <a xsi:nil='true'/>
          substitutionGroup='Absent'>                   | <b/> | <a/>
          ><xs:simpleType><xs:list itemType='Absent'/></xs:simpleType> | <b/> | <a>1</a>
          ><xs:complexType><xs:attribute name='c' type='Absent'/></xs:complexType> | <a/> | <a c='1'/>
          ><xs:complexType><xs:attribute ref='Absent'/></xs:complexType>      | <a/> | <a Absent='1'/>
          ><xs:complexType><xs:attributeGroup ref='Absent'/></xs:complexType> | <b/> | <a/>
          ><xs:complexType><xs:choice><xs:group ref='Absent'/></xs:choice></xs:complexType> | <b/> | <a/>
          ><xs:complexType><xs:all><xs:element ref='Absent' minOccurs='0'/></xs:all></xs:complexType> | <a/> | <a><Absent/></a>
          """)
  void aMissingComponentWaitsUntilADocumentNeedsIt(String rest, String unaffected, String needing)
      throws Exception {
    Path file =
        write("a.xsd", "", "<xs:element name='b'/><xs:element name='a' " + rest + "</xs:element>");
    for (XsdVersion version : List.of(XsdVersion.V1_0, XsdVersion.V1_1)) {
      CompiledSchema schema = lenient(file, version);
      assertThat(errors(schema, unaffected)).isEmpty();
      assertThat(String.join("\n", errors(schema, needing.replace(" xsi:", XSI + "xsi:"))))
          .contains("\"Absent\" is needed here, but is missing from the schema");
    }
  }

  private void assertVerdictsOfTheJdk(Path file, String... documents) throws Exception {
    Validator jdk = SchemaFactory.newDefaultInstance().newSchema(file.toFile()).newValidator();
    CompiledSchema schema = lenient(file, XsdVersion.V1_1);
    for (String document : documents) {
      assertThat(document + errors(schema, document).isEmpty())
          .isEqualTo(document + isValid(jdk, document));
    }
  }

  private static boolean isValid(Validator validator, String document) throws IOException {
    try {
      validator.validate(new StreamSource(new StringReader(document)));
      return true;
    } catch (SAXException invalid) {
      return false;
    }
  }

  /** The validator of a schema that is refused unless the option is set, and warned of if it is. */
  private static CompiledSchema lenient(Path file, XsdVersion version) throws Exception {
    List<SchemaInput> inputs = List.of(SchemaInput.of(file));
    CompilerOptions strict = CompilerOptions.of(version);
    assertThat(new SchemaCompiler(strict).check(inputs).remedy()).isPresent();
    Compilation compilation =
        new SchemaCompiler(strict.withLenient(true)).generate(inputs, "test.Lenient");
    assertThat(compilation.render()).doesNotContain(": error: ");
    assertThat(compilation.render()).contains(": warning: ");
    Class<?> entry = InMemoryCompiler.compile(compilation.sources()).load("test.Lenient");
    return (CompiledSchema) entry.getMethod("schema").invoke(null);
  }

  private static List<String> errors(CompiledSchema schema, String document) {
    return schema.validate(document.getBytes(StandardCharsets.UTF_8)).errors().stream()
        .map(ValidationError::message)
        .toList();
  }

  private Path write(String name, String attributes, String content) throws IOException {
    return Files.writeString(folder.resolve(name), SCHEMA.formatted(attributes, content));
  }
}

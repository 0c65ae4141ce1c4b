package dev.xsdc.compiler.compose;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A WSDL stands for the schemas that it has and imports. */
final class WsdlTest {
  private static final String XS = " xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t'>";
  private static final String WSDL_1_1 =
      "<definitions xmlns='http://schemas.xmlsoap.org/wsdl/'" + XS + "%s</definitions>";
  private static final String WSDL_2_0 =
      "<description xmlns='http://www.w3.org/ns/wsdl'" + XS + "%s</description>";
  private static final String TYPES =
      "<xs:schema id='t' targetNamespace='urn:t'"
          + XS
          + "<xs:complexType name='T'/><xs:element name='t'/></xs:schema>";
  private static final String MESSAGES =
      "<xs:schema targetNamespace='urn:m'"
          + XS
          + "<xs:import namespace='urn:t' %s/><xs:element name='m' type='t:T'/></xs:schema>";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "schemaLocation='#t'", "schemaLocation='a.wsdl'"})
  void schemasImportEachOther(String location) throws IOException {
    for (String wsdl : List.of(WSDL_1_1, WSDL_2_0)) {
      assertHasBoth(write("a.wsdl", wsdl.formatted(types(MESSAGES.formatted(location) + TYPES))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.1, <import namespace='urn:b' location='sub/b.wsdl'/>",
    "1.1, <import namespace='urn:t' location='sub/t.xsd'/>",
    "2.0, <import namespace='urn:b' location='sub/b.wsdl'/>",
    "2.0, <include location='sub/b.wsdl'/>",
    "2.0, <types><xs:import namespace='urn:t' schemaLocation='sub/t.xsd'/></types>"
  })
  void importsAreFollowedAndMayFormACircle(String version, String reference) throws IOException {
    String wsdl = version.equals("1.1") ? WSDL_1_1 : WSDL_2_0;
    write("sub/t.xsd", TYPES);
    write(
        "sub/b.wsdl",
        wsdl.formatted("<import namespace='urn:a' location='../a.wsdl'/>" + types(TYPES)));
    assertHasBoth(write("a.wsdl", wsdl.formatted(reference + types(MESSAGES.formatted("")))));
  }

  @Test
  void aDefinitionThatTwoSchemasRepeatIsOne() throws IOException {
    String part = TYPES.replace("<xs:element name='t'/>", "");
    assertHasBoth(
        write("a.wsdl", WSDL_1_1.formatted(types(MESSAGES.formatted("") + part + TYPES))));
  }

  @Test
  void aSchemaMayImportAWsdl() throws IOException {
    write("b.wsdl", WSDL_1_1.formatted(types(TYPES)));
    assertHasBoth(write("a.xsd", MESSAGES.formatted("schemaLocation='b.wsdl'")));
    write("b.wsdl", WSDL_1_1.formatted(""));
    assertThat(check(folder.resolve("a.xsd")).render())
        .contains("the WSDL has no schema for the namespace \"urn:t\"");
  }

  @Test
  void anErrorPointsIntoTheWsdl() throws IOException {
    Path file =
        write("a.wsdl", WSDL_1_1.formatted(types("\n<xs:schema>\n<xs:element/></xs:schema>")));
    assertThat(check(file).diagnostics().get(0).location())
        .isEqualTo(new Location(file.toString(), 3, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <import namespace='urn:b' location='b.wsdl'/> | error: cannot read "b.wsdl": no such file
          <message name='m'/>                           | warning: this WSDL has no schema
          <types><schema xmlns='http://www.w3.org/1999/XMLSchema'/></types> | warning: <schema> is ignored
          """)
  void nothingIsLostInSilence(String content, String message) throws IOException {
    assertThat(check(write("a.wsdl", WSDL_1_1.formatted(content))).render()).contains(message);
  }

  private static String types(String schemas) {
    return "<types><documentation/>" + schemas + "</types>";
  }

  private static void assertHasBoth(Path file) {
    Compilation compilation = check(file);
    assertThat(compilation.render()).isEmpty();
    assertThat(compilation.schema().elements().keySet())
        .containsExactly(new QName("urn:m", "m"), new QName("urn:t", "t"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static Compilation check(Path file) {
    return new SchemaCompiler(CompilerOptions.of(XsdVersion.AUTO))
        .check(List.of(SchemaInput.of(file)));
  }
}

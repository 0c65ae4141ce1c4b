package dev.xsdc.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.Remedy;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaResolver;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

/** The version {@code auto}, and the setting that a refused schema is told to use. */
final class VersionChoiceTest {
  private static final CompilerOptions AUTO = CompilerOptions.of(XsdVersion.AUTO);
  private static final String VC = "xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning' ";
  private static final String ONLY_1_0 =
      "<xs:complexType name='T' mixed='true'><xs:simpleContent><xs:extension base='xs:int'/>"
          + "</xs:simpleContent></xs:complexType>\n";
  private static final String ONLY_1_1 = "<xs:element name='t' type='xs:dateTimeStamp'/>\n";
  private static final String IMPORT = "<xs:import namespace='urn:b' schemaLocation='b.xsd'/>";

  @Test
  void theNewerVersionIsTakenWithoutAWord() {
    Compilation compilation = Documents.of("<xs:element name='a'/>").check(AUTO);
    assertThat(compilation.version()).isEqualTo(XsdVersion.V1_1);
    assertThat(compilation.render()).isEmpty();
    assertThat(compilation.remedy()).isEmpty();
  }

  @Test
  void theOlderVersionIsTakenWithOneLine() {
    Compilation compilation = Documents.of(ONLY_1_0).check(AUTO);
    assertThat(compilation.schema().version()).isEqualTo(XsdVersion.V1_0);
    assertThat(compilation.render())
        .isEqualTo(
            "a.xsd: note: the schema is read as XSD 1.0, since in XSD 1.1 it has the error"
                + " src-ct.1 at a.xsd:2:26 [xsdc-version]\n");
  }

  @Test
  void anEmptiedNamespaceSelectsTheOlderVersion() {
    Compilation compilation = importing("", "vc:maxVersion='1.1'").check(AUTO);
    assertThat(compilation.schema().elements()).containsKey(new QName("urn:b", "b"));
    assertThat(compilation.render()).contains("leaves a namespace empty");
  }

  @Test
  void theOlderVersionIsNotTakenAtThePriceOfANamespace() {
    Compilation compilation = importing(ONLY_1_0, "vc:minVersion='1.1'").check(AUTO);
    assertThat(compilation.version()).isEqualTo(XsdVersion.V1_1);
    assertThat(compilation.succeeded()).isFalse();
  }

  @Test
  void aFaultInAnOlderSchemaIsReportedAlone() {
    Compilation compilation = Documents.of(ONLY_1_0 + "<xs:element/>").check(AUTO);
    assertThat(codes(compilation)).containsExactly("xsdc-version", "s4s-att-must-appear");
    assertThat(compilation.remedy()).isEmpty();
  }

  @Test
  void theResolverIsAskedOnceForAllAttempts() {
    List<String> asked = new ArrayList<>();
    String text = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>%s</xs:schema>";
    SchemaResolver resolver =
        request -> {
          asked.add(request.location());
          return SchemaInput.ofText(URI.create("b.xsd"), text.formatted(ONLY_1_0 + ONLY_1_1));
        };
    SchemaInput main =
        SchemaInput.ofText(
            URI.create("a.xsd"), text.formatted("<xs:include schemaLocation='b.xsd'/>"));
    assertThat(new SchemaCompiler(AUTO, resolver).check(List.of(main)).remedy())
        .hasValue(new Remedy.Lenient());
    assertThat(asked).containsExactly("b.xsd");
  }

  @Test
  void aStatedVersionStaysStrictAndNamesTheOther() {
    assertThat(Documents.of(ONLY_1_0).check(CompilerOptions.of(XsdVersion.V1_1)).remedy())
        .hasValue(new Remedy.Version(XsdVersion.V1_0));
    assertThat(Documents.of(ONLY_1_1).check(CompilerOptions.of(XsdVersion.V1_0)).remedy())
        .hasValue(new Remedy.Version(XsdVersion.V1_1));
  }

  @Test
  void anUnmappedAddressAsksForACatalogAndNotForLenience() {
    String address = "https://example.invalid/b.xsd";
    Compilation compilation =
        Documents.of(
                "<xs:include schemaLocation='" + address + "'/><xs:element name='a' type='B'/>")
            .check(AUTO);
    assertThat(compilation.remedy()).hasValue(new Remedy.CatalogEntries(List.of(address)));
    assertThat(compilation.render()).contains("xsdc vendor");
  }

  @Test
  void aLimitIsNamed() {
    Compilation compilation =
        Documents.of(ONLY_1_0).check(AUTO.withLimits(Map.of(SchemaLimit.NESTING, 2)));
    assertThat(compilation.remedy()).hasValue(new Remedy.HigherLimit(SchemaLimit.NESTING));
  }

  private static Documents importing(String content, String condition) {
    return Documents.of(IMPORT + content)
        .add("b.xsd", "targetNamespace='urn:b' " + VC + condition, "<xs:element name='b'/>");
  }

  private static List<String> codes(Compilation compilation) {
    return compilation.diagnostics().stream().map(Diagnostic::code).toList();
  }
}

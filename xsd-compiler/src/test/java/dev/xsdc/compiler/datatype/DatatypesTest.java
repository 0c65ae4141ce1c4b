package dev.xsdc.compiler.datatype;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DatatypesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "restrictions.txt", delimiter = ';')
  void checksFacets(String builtin, String steps, String code) {
    StringBuilder types = new StringBuilder();
    String base = "xs:" + builtin;
    for (String step : (steps == null ? "" : steps).split("/", -1)) {
      String name = "t" + types.length();
      String facets =
          step.replaceAll("(\\w+)=([^ !]+)!", "<xs:$1 value='$2' fixed='true'/>")
              .replaceAll("(\\w+)=([^ ']+)", "<xs:$1 value='$2'/>");
      types.append(
          type(name, "<xs:restriction base='" + base + "'>" + facets + "</xs:restriction>"));
      base = name;
    }
    assertThat(codes(types.toString())).isEqualTo(code == null ? List.of() : List.of(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          <xs:restriction base='sealed'/>;       st-props-correct.3
          <xs:list itemType='sealed'/>;          cos-st-restricts.2.2.1.1
          <xs:union memberTypes='sealed'/>;      cos-st-restricts.3.2.1.1
          <xs:list itemType='xs:IDREFS'/>;       cos-st-restricts.2.1
          <xs:list itemType='withList'/>;        cos-st-restricts.2.1
          <xs:list itemType='xs:anyAtomicType'/>; cos-st-restricts.2.1
          <xs:union memberTypes='xs:anySimpleType'/>; cos-st-restricts.3.1
          """)
  void checksWhatATypeIsMadeFrom(String derivation, String code) {
    String types =
        "<xs:simpleType name='sealed' final='#all'><xs:restriction base='xs:int'/></xs:simpleType>"
            + type("withList", "<xs:union memberTypes='xs:int xs:NMTOKENS'/>");
    assertThat(codes(types + type("t", derivation))).containsExactly(code);
  }

  @Test
  void warnsOfANotationTypeWithoutValues() {
    assertThat(codes("<xs:attribute name='a' type='xs:NOTATION'/>"))
        .containsExactly("enumeration-required-notation");
  }

  @Test
  void refusesAUnionThatDoublesAtEachStep() {
    StringBuilder types = new StringBuilder(type("u0", "<xs:union memberTypes='xs:int'/>"));
    for (int i = 0; i < 80; i++) {
      types.append(type("u" + (i + 1), "<xs:union memberTypes='u" + i + " u" + i + "'/>"));
    }
    types.append(
        type("r", "<xs:restriction base='u80'><xs:enumeration value='x'/></xs:restriction>"));
    assertThat(codes(types.toString())).containsExactly(SchemaLimit.CODE);
  }

  @Test
  void refusesABoundOfTooManyDigits() {
    String bound = "<xs:maxInclusive value='" + "9".repeat(20_000) + "'/>";
    assertThat(codes(type("t", "<xs:restriction base='xs:integer'>" + bound + "</xs:restriction>")))
        .containsExactly(SchemaLimit.CODE);
  }

  private static String type(String name, String derivation) {
    return "<xs:simpleType name='" + name + "'>" + derivation + "</xs:simpleType>";
  }

  private static List<String> codes(String definitions) {
    String schema =
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + definitions + "</xs:schema>";
    return new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1))
            .check(List.of(SchemaInput.ofText(URI.create("file:/types.xsd"), schema)))
            .diagnostics()
            .stream()
            .map(Diagnostic::code)
            .toList();
  }
}

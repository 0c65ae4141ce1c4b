package dev.xsdc.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values in a schema are checked against assertion facets. */
final class AssertionFacetCheckTest {
  private static final String TYPES =
      """
      <xs:simpleType name='Even'><xs:restriction base='xs:int'><xs:assertion test='$value mod 2 = 0'/></xs:restriction></xs:simpleType>
      <xs:simpleType name='Small'><xs:restriction base='Even'><xs:maxExclusive value='9'/></xs:restriction></xs:simpleType>
      <xs:simpleType name='Evens'><xs:list itemType='Even'/></xs:simpleType>
      <xs:simpleType name='Either'><xs:union memberTypes='Even xs:boolean'/></xs:simpleType>
      <xs:simpleType name='Ours'><xs:restriction base='xs:QName'><xs:assertion test='namespace-uri-from-QName($value) = "urn:p"'/></xs:restriction></xs:simpleType>
      <xs:simpleType name='Ref'><xs:restriction base='xs:IDREF'><xs:assertion test='$value != "bad"'/></xs:restriction></xs:simpleType>
      <xs:simpleType name='Entity'><xs:restriction base='xs:ENTITY'><xs:assertion test='$value != "bad"'/></xs:restriction></xs:simpleType>
      <xs:simpleType name='Odd'><xs:restriction base='xs:string'><xs:assertion test='string-length($value) = 3'/></xs:restriction></xs:simpleType>
      <xs:complexType name='Box'><xs:simpleContent><xs:extension base='Even'/></xs:simpleContent></xs:complexType>
      """;

  @ParameterizedTest
  @CsvSource({
    "Even, 2, 3",
    "Small, 4, 5",
    "Evens, 2 4, 2 3",
    "Either, 1, 3",
    "Ours, p:a, xs:a",
    "Ref, good, bad",
    "Entity, good, bad",
    "Odd, &lt;&#13;&amp;, ab",
    "Box, 0, 1"
  })
  void theValueOfAnElement(String type, String good, String bad) {
    String element = "<xs:element xmlns:p='urn:p' name='%s' type='" + type + "' fixed='%s'/>\n";
    Compilation compilation =
        Documents.of(element.formatted("good", good) + element.formatted("bad", bad) + TYPES)
            .check();
    assertThat(compilation.diagnostics().stream().map(Diagnostic::message))
        .containsExactly(
            "the fixed value of <bad> must satisfy the assertions of its type, but is \""
                + bad
                + "\"");
  }

  @Test
  void theValueOfAnAttributeComesWithTheAssertion() {
    Compilation compilation =
        Documents.of("<xs:attribute name='a' type='Small' default='3'/>\n" + TYPES).check();
    Diagnostic error = compilation.diagnostics().get(0);
    assertThat(error.code()).isEqualTo("a-props-correct.2");
    assertThat(error.notes().get(0).location().line()).isEqualTo(3);
    assertThat(compilation.remedy()).isEmpty();
  }

  @Test
  void anEnumeratedValueMustSuitTheBase() {
    String type =
        "<xs:simpleType name='E'><xs:restriction base='Even'>"
            + "<xs:enumeration value='2'/><xs:enumeration value='3'/></xs:restriction></xs:simpleType>";
    Compilation compilation = Documents.of(type + TYPES).check();
    assertThat(compilation.diagnostics().stream().map(Diagnostic::code))
        .containsExactly("enumeration-valid-restriction");
    assertThat(compilation.remedy()).hasValue(new Remedy.Lenient());
  }
}

package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocationTest {
  private static final CompiledSchema SCHEMA =
      Validators.compile(
          """
          <xs:element name='r'>
            <xs:complexType><xs:choice maxOccurs='unbounded'>
              <xs:element name='n' type='xs:int'/>
              <xs:element name='ref' type='xs:IDREF'/>
              <xs:element name='pair'><xs:complexType><xs:sequence>
                <xs:element name='a'/><xs:element name='b'/>
              </xs:sequence></xs:complexType></xs:element>
            </xs:choice></xs:complexType>
          </xs:element>
          """);

  private static String onlyError(String document) {
    List<ValidationError> errors = Validators.validate(SCHEMA, document).errors();
    assertThat(errors).hasSize(1);
    ValidationError error = errors.get(0);
    return "%d:%d %s %s:%d"
        .formatted(
            error.line(), error.column(), error.path(), error.schemaFile(), error.schemaLine());
  }

  @Test
  void aWrongValueIsAtItsStartTag() {
    assertThat(onlyError("<r>\n  <n>\nx\n</n></r>")).isEqualTo("2:3 /r/n[1] a.xsd:4");
  }

  @Test
  void aMissingLastChildIsAtTheEndTag() {
    assertThat(onlyError("<r><pair>\n<a/>\n </pair></r>")).isEqualTo("3:2 /r/pair[1] a.xsd:6");
  }

  @Test
  void aDanglingReferenceIsAtItself() {
    assertThat(onlyError("<r>\n<ref>x</ref>\n<n>1</n>\n</r>")).isEqualTo("2:1 /r/ref[1] a.xsd:5");
  }

  @Test
  void anIndexCountsAllEarlierSiblingsOfTheName() {
    String siblings = "<n>1</n><pair><a/><b/></pair><n>2</n>".repeat(5_000);
    assertThat(onlyError("<r>" + siblings + "<n>x</n></r>")).contains(" /r/n[10001] ");
  }
}

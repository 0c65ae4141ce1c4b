package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorDetailsTest {
  private static final CompiledSchema SCHEMA =
      Validators.compile(
          """
          <xs:element name="r"><xs:complexType>
            <xs:choice maxOccurs="2">
              <xs:element name="n" type="xs:positiveInteger"/>
              <xs:element name="s"><xs:simpleType><xs:restriction base="xs:string">
                <xs:maxLength value="2"/><xs:pattern value="[a-z]+"/>
              </xs:restriction></xs:simpleType></xs:element>
            </xs:choice>
            <xs:attribute name="e"><xs:simpleType><xs:restriction base="xs:string">
              <xs:enumeration value="a"/><xs:enumeration value="b"/>
            </xs:restriction></xs:simpleType></xs:attribute>
            <xs:attribute name="f" fixed="1"/>
          </xs:complexType>
          <xs:unique name="u"><xs:selector xpath="n"/><xs:field xpath="."/></xs:unique>
          </xs:element>
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <r><n>0</n></r>          | {name=[n], value=[0], facet=[minInclusive], bound=[1]}
          <r><n>x</n></r>          | {name=[n], value=[x], type=[positiveInteger]}
          <r><s>abc</s></r>        | {name=[s], value=[abc], facet=[maxLength], bound=[2]}
          <r><s>1</s></r>          | {name=[s], value=[1], facet=[pattern], bound=[[a-z]+]}
          <r e='c'><n>1</n></r>    | {name=[e], value=[c], facet=[enumeration], expected=[a, b]}
          <r f='2'><n>1</n></r>    | {name=[f], value=[2], expected=[1]}
          <r><x xmlns='u'/></r>    | {name=[{u}x], expected=[n, s]}
          <r/>                     | {name=[r], expected=[n, s]}
          <r><n>1</n><n>01</n></r> | {name=[n], constraint=[u], value=[01]}
          """)
  void anErrorGivesItsPartsAsData(String document, String details) {
    ValidationError error = Validators.validate(SCHEMA, document).errors().get(0);
    assertThat(error.details().toString()).isEqualTo(details);
  }
}

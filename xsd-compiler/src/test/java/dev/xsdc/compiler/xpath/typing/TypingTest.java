package dev.xsdc.compiler.xpath.typing;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.Documents;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.xpath.TypedExpression;
import dev.xsdc.compiler.xpath.XPathCompiler;
import javax.xml.namespace.QName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A node's type shows the type of its value in parentheses. */
class TypingTest {
  private static final String SCHEMA =
      """
      <xs:complexType name='t'>
        <xs:sequence>
          <xs:element name='one' type='xs:int'/>
          <xs:element name='many' type='xs:date' maxOccurs='2'/>
          <xs:element name='nil' type='xs:int' nillable='true'/>
          <xs:element name='list' type='xs:NMTOKENS'/>
          <xs:element name='base' type='base'/>
          <xs:element ref='head'/>
          <xs:any namespace='urn:p' processContents='skip'/>
        </xs:sequence>
        <xs:attribute name='a'>
          <xs:simpleType><xs:union memberTypes='xs:byte xs:unsignedByte'/></xs:simpleType>
        </xs:attribute>
        <xs:assert test='%s' xmlns:p='urn:p'/>
      </xs:complexType>
      <xs:complexType name='base'><xs:sequence><xs:element name='x' type='xs:int'/></xs:sequence></xs:complexType>
      <xs:complexType name='more'><xs:complexContent><xs:extension base='base'>
        <xs:sequence><xs:element name='x' type='xs:int'/></xs:sequence>
      </xs:extension></xs:complexContent></xs:complexType>
      <xs:element name='head' type='xs:decimal'/>
      <xs:element name='member' type='xs:short' substitutionGroup='head'/>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          .                        # node(untypedAtomic)
          one                      # node(int)?
          many                     # node(date)*
          many[1]                  # node(date)?
          many[one + 1]            # node(date)*
          many[last() - 1]         # node(date)?
          nil                      # node(int?)?
          list                     # node(NMTOKEN*)?
          base/x                   # node(int)*
          member                   # node(short)?
          p:any                    # node(anyAtomicType*)*
          @a                       # node(integer)?
          one + 1                  # integer?
          count(many) div 2        # decimal
          . * 2                    # double
          (one, 1)                 # item()*
          if (one) then one else () # node(int)?
          """)
  void followsTheSchema(String test, String expected) {
    Schema schema = Documents.of(SCHEMA.formatted(test)).check().schema();
    ComplexTypeDefinition type = (ComplexTypeDefinition) schema.types().get(new QName("t"));
    TypedExpression typed =
        new XPathCompiler(schema, CompilerOptions.of(XsdVersion.V1_1), new Diagnostics(false))
            .assertion(type.assertions().get(0), type);
    assertThat(typed.typing().of(typed.root()).toString()).isEqualTo(expected);
  }
}

package dev.xsdc.compiler.xpath.trigger;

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

/** A test can fail only if a fact in each pair of parentheses holds. */
class TriggerAnalysisTest {
  private static final String SCHEMA =
      """
      <xs:complexType name='t'>
        <xs:sequence>
          <xs:element name='code' type='xs:string'/>
          <xs:element name='n' type='xs:int'/>
          <xs:element name='part' type='t' minOccurs='0' maxOccurs='unbounded'/>
        </xs:sequence>
        <xs:attribute name='kind' type='xs:token'/>
        <xs:assert test="%s"/>
      </xs:complexType>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          code ne '03' or n gt 1                    # (code='03*' | no code)
          not(@kind) or @kind ne 'a' or n gt 1      # (@kind='a*' | no @kind) & (@kind)
          if (@kind = ('a', 'b')) then n else true() # (@kind='a*' | @kind='b*')
          not(matches(code, '^(1[12]|X.)$')) or n   # (code='11*' | code='12*' | code='X*') & (no n)
          empty(part[code eq 'a'])                  # (part/code='a*') & (part)
          count(part) le 1                          # (part[2]) & (part)
          count(part) eq count(distinct-values(part/code)) # (part) & (part[2] | no part/code)
          every $p in part satisfies $p/n gt n      # (part)
          1 div n gt 0 or code ne 'a'               # ``
          part/code ne 'a'                          # ``
          not(matches(code, 'a'))                   # ``
          """)
  void findsWhatItTakesToFail(String test, String expected) {
    Schema schema = Documents.of(SCHEMA.formatted(test)).check().schema();
    ComplexTypeDefinition type = (ComplexTypeDefinition) schema.types().get(new QName("t"));
    TypedExpression typed =
        new XPathCompiler(schema, CompilerOptions.of(XsdVersion.V1_1), new Diagnostics(false))
            .assertion(type.assertions().get(0), type);
    assertThat(TriggerAnalysis.of(typed.root(), typed.typing()).toString()).isEqualTo(expected);
  }
}

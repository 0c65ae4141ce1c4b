package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationResult;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

/** A validator keeps guesses and key tables between documents. They must not change a verdict. */
class MixedTrafficTest {
  private static final CompiledSchema SCHEMA =
      Validators.compile(
          """
      <xs:element name='r'>
        <xs:complexType>
          <xs:sequence>
            <xs:element name='n' maxOccurs='3' nillable='true'>
              <xs:simpleType><xs:restriction base='xs:decimal'>
                <xs:minExclusive value='-2.5'/><xs:maxInclusive value='100'/>
              </xs:restriction></xs:simpleType>
            </xs:element>
            <xs:element name='ref' type='xs:decimal' minOccurs='0'/>
            <xs:element name='fixed' type='xs:token' fixed='a' minOccurs='0'/>
            <xs:element name='id' type='xs:ID' minOccurs='0'/>
            <xs:element name='idref' type='xs:IDREF' minOccurs='0'/>
            <xs:element name='empty' minOccurs='0'><xs:complexType/></xs:element>
          </xs:sequence>
        </xs:complexType>
        <xs:unique name='u'><xs:selector xpath='n'/><xs:field xpath='.'/></xs:unique>
        <xs:keyref name='k' refer='u'><xs:selector xpath='ref'/><xs:field xpath='.'/></xs:keyref>
      </xs:element>
      """);

  /** The content of the root, and the code of its first error. */
  private record Case(String content, String code) {
    String document() {
      return "<r xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>" + content + "</r>";
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("<n>1</n><n>2</n><ref>2.0</ref><fixed>a</fixed><id>x</id><empty/>", ""),
          new Case("\n <n>100.0</n>\n <n>-2.49</n>\n <fixed/>\n <id>x</id><empty></empty>", ""),
          new Case("<n>1<!-- -->0</n><n>&#49;</n><n i:nil='true'/><ref>10</ref>", ""),
          new Case("<n>100.01</n>", "cvc-maxInclusive-valid"),
          new Case("<n>-2.5</n>", "cvc-minExclusive-valid"),
          new Case("<n>1</n><n/>", "cvc-datatype-valid"),
          new Case("<n>1</n><n>01</n>", "cvc-identity-constraint"),
          new Case("<n>1</n><ref>2</ref>", "cvc-identity-constraint"),
          new Case("<n>1</n><n>2</n><n>3</n><n>4</n>", "cvc-complex-type"),
          new Case("<n>1</n> x <n>2</n>", "cvc-complex-type"),
          new Case("<n>1</n><n xmlns='urn:other'>2</n>", "cvc-complex-type"),
          new Case("<n>1</n><fixed>b</fixed>", "cvc-elt"),
          new Case("<n>1</n><idref>x</idref>", "cvc-id"),
          new Case("<n>1</n><id>x</id><empty> </empty>", "cvc-complex-type"),
          new Case("", "cvc-complex-type"));

  @Test
  void aVerdictDoesNotDependOnEarlierDocuments() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 1_000; round++) {
      Case next = CASES.get(random.nextInt(CASES.size()));
      String document = next.document();
      if (random.nextInt(4) == 0) {
        String cutShort = document.substring(0, document.length() - 1 - random.nextInt(30));
        assertThat(Validators.validate(SCHEMA, cutShort).isValid()).isFalse();
      }
      ValidationResult result =
          random.nextBoolean()
              ? Validators.validate(SCHEMA, document)
              : SCHEMA.validate(dom(document));
      String code = result.errors().stream().findFirst().map(ValidationError::code).orElse("");
      assertWithMessage(document).that(code.replaceFirst("\\..*", "")).isEqualTo(next.code());
    }
  }

  private static DOMSource dom(String document) throws Exception {
    return new DOMSource(
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(document))));
  }
}

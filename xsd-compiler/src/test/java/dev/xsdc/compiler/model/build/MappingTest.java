package dev.xsdc.compiler.model.build;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.Documents;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.AttributeGroupDefinition;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.XPathExpression;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the components of a correct schema hold. */
final class MappingTest {
  private static final String EXTENDS_T =
      "<xs:complexType name='%s'><xs:complexContent><xs:extension base='T'>%s"
          + "</xs:extension></xs:complexContent></xs:complexType>";

  @Test
  void redefinitionsStackAndReachTheRedefinedDocument() {
    String redefine = "<xs:redefine schemaLocation='%s'>" + EXTENDS_T + "</xs:redefine>";
    Schema schema =
        Documents.of(redefine.formatted("b.xsd", "T", sequence("z")))
            .add("b.xsd", "", redefine.formatted("c.xsd", "T", sequence("y")))
            .add("c.xsd", "", type("T", sequence("x")) + "<xs:element name='e' type='T'/>")
            .check()
            .schema();
    assertThat(schema.elements().get(new QName("e")).type()).isSameInstanceAs(type(schema, "T"));
    assertThat(content(schema, "T"))
        .isEqualTo("sequence(sequence(sequence(x) sequence(y)) sequence(z))");
  }

  @Test
  void theOutermostOverrideWinsAndTakesTheDefaultsOfItsTarget() {
    String override = "<xs:override schemaLocation='%s'>%s</xs:override>";
    Schema schema =
        Documents.of(override.formatted("b.xsd", type("T", sequence("z"))))
            .add("b.xsd", "", override.formatted("c.xsd", type("T", sequence("y"))))
            .add("c.xsd", "", "<xs:include schemaLocation='d.xsd'/>")
            .add("d.xsd", "blockDefault='#all'", type("T", sequence("x")))
            .check()
            .schema();
    assertThat(content(schema, "T")).isEqualTo("sequence(z)");
    assertThat(type(schema, "T").prohibitedSubstitutions())
        .containsExactly(Derivation.EXTENSION, Derivation.RESTRICTION);
  }

  @Test
  void anAllGroupExtendsAnAllGroup() {
    Schema schema =
        Documents.of(
                type("T", "<xs:all><xs:element name='x'/></xs:all>")
                    + EXTENDS_T.formatted("U", "<xs:all><xs:element name='y'/></xs:all>"))
            .check()
            .schema();
    assertThat(content(schema, "U")).isEqualTo("all(x y)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <xs:sequence/> | empty
          <xs:choice minOccurs="0"/> | empty
          <xs:choice/> | choice()
          <xs:choice minOccurs="0" maxOccurs="0"><xs:any/></xs:choice> | empty
          <xs:choice><xs:element name="x" minOccurs="0" maxOccurs="0"/></xs:choice> | choice()
          <xs:openContent><xs:any/></xs:openContent> | sequence()
          """)
  void whatCountsAsEmptyContent(String children, String expected) {
    assertThat(content(Documents.of(type("T", children)).check().schema(), "T"))
        .isEqualTo(expected);
  }

  @Test
  void aRestrictionInheritsTheAttributesThatItNeitherChangesNorProhibits() {
    Schema schema =
        Documents.of(
                """
                <xs:complexType name='T'>
                  <xs:attribute name='kept'/><xs:attribute name='changed'/><xs:attribute name='gone'/>
                  <xs:anyAttribute/>
                </xs:complexType>
                <xs:complexType name='U'><xs:complexContent><xs:restriction base='T'>
                  <xs:attribute name='changed' use='required'/>
                  <xs:attribute name='gone' use='prohibited'/>
                </xs:restriction></xs:complexContent></xs:complexType>
                """)
            .check()
            .schema();
    assertThat(names(type(schema, "U").attributeUses())).containsExactly("kept?", "changed");
    assertThat(type(schema, "U").attributeWildcard()).isNull();
  }

  @Test
  void eachAttributeGroupInACircleHasTheAttributesOfAll() {
    String group =
        "<xs:attributeGroup name='%1$s'><xs:attributeGroup ref='%2$s'/>"
            + "<xs:attribute name='%1$s'/></xs:attributeGroup>";
    Schema schema =
        Documents.of(
                group.formatted("a", "b") + group.formatted("b", "c") + group.formatted("c", "a"))
            .check()
            .schema();
    assertThat(schema.attributeGroups()).hasSize(3);
    for (AttributeGroupDefinition definition : schema.attributeGroups().values()) {
      assertThat(names(definition.attributeUses())).containsExactly("a?", "b?", "c?");
    }
  }

  @Test
  void aMemberWithoutATypeTakesThatOfItsHead() {
    Schema schema =
        Documents.of(
                """
                <xs:element name='c' substitutionGroup='b'/>
                <xs:element name='b' substitutionGroup='a'/>
                <xs:element name='a' type='xs:int'/>
                """)
            .check()
            .schema();
    assertThat(schema.elements().get(new QName("c")).type().name().getLocalPart()).isEqualTo("int");
  }

  @Test
  void aBoundOfAnyLengthIsExact() {
    String digits = "9081726354".repeat(451);
    Schema schema =
        Documents.of(type("T", "<xs:sequence maxOccurs='+" + digits + "'><xs:any/></xs:sequence>"))
            .check()
            .schema();
    ContentType.Elements content = (ContentType.Elements) type(schema, "T").contentType();
    assertThat(content.particle().maxOccurs()).isEqualTo(new BigInteger(digits));
  }

  @Test
  void anExpressionKnowsWhereEachOfItsCharactersIsWritten() {
    Schema schema =
        Documents.of(type("T", "\n<xs:assert test='@a &lt; 1 and\r\n  \"&#x10000;\" = @b'/>"))
            .check()
            .schema();
    XPathExpression test = type(schema, "T").assertions().get(0).test();
    assertThat(test.locationOf(test.text().indexOf('a'))).isEqualTo(new Location("a.xsd", 3, 19));
    assertThat(test.locationOf(test.text().indexOf('1'))).isEqualTo(new Location("a.xsd", 3, 26));
    assertThat(test.locationOf(test.text().indexOf('='))).isEqualTo(new Location("a.xsd", 4, 15));
  }

  private static String type(String name, String children) {
    return "<xs:complexType name='" + name + "'>" + children + "</xs:complexType>";
  }

  private static ComplexTypeDefinition type(Schema schema, String name) {
    return (ComplexTypeDefinition) schema.types().get(new QName(name));
  }

  private static String sequence(String element) {
    return "<xs:sequence><xs:element name='" + element + "'/></xs:sequence>";
  }

  private static List<String> names(List<AttributeUse> uses) {
    return uses.stream()
        .map(use -> use.declaration().name() + (use.required() ? "" : "?"))
        .toList();
  }

  private static String content(Schema schema, String name) {
    return type(schema, name).contentType() instanceof ContentType.Elements elements
        ? print(elements.particle())
        : "empty";
  }

  private static String print(Particle particle) {
    if (particle.term() instanceof ModelGroup group) {
      return group.particles().stream()
          .map(MappingTest::print)
          .collect(
              Collectors.joining(
                  " ", group.compositor().name().toLowerCase(Locale.ROOT) + "(", ")"));
    }
    return ((ElementDeclaration) particle.term()).name().toString();
  }
}

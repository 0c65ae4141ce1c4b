package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Schemas that would break a limit of the JVM if each part became one method or constant. */
class LargeSchemaTest {
  private static String many(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", "" + i))
        .collect(Collectors.joining("\n"));
  }

  private static CompiledSchema root(String type, String others) {
    return Validators.compile(
        "<xs:element name='r'><xs:complexType>" + type + "</xs:complexType></xs:element>" + others);
  }

  private static List<String> codes(CompiledSchema schema, String document) {
    return Validators.validate(schema, document).errors().stream()
        .map(ValidationError::code)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sequence", "all"})
  void thousandsOfParticles(String compositor) {
    CompiledSchema schema =
        root(
            "<xs:%1$s>%2$s</xs:%1$s>"
                .formatted(compositor, many(3000, "<xs:element name='e#' minOccurs='0'/>")),
            "");
    assertThat(codes(schema, "<r>" + many(3000, "<e#/>") + "</r>")).isEmpty();
    assertThat(codes(schema, "<r><e7/><e2999/><e2999/></r>"))
        .containsExactly("cvc-complex-type.2.4");
  }

  @Test
  void thousandsOfAttributes() {
    CompiledSchema schema =
        root(many(3000, "<xs:attribute name='a#' type='xs:int' use='required'/>"), "");
    assertThat(codes(schema, "<r " + many(3000, "a#='#'") + "/>")).isEmpty();
    assertThat(codes(schema, "<r " + many(2999, "a#='#'") + "/>"))
        .containsExactly("cvc-complex-type.4");
  }

  @Test
  void thousandsOfSubstitutes() {
    CompiledSchema schema =
        root(
            "<xs:sequence><xs:element ref='head' maxOccurs='2'/></xs:sequence>",
            "<xs:element name='head'/>"
                + many(3000, "<xs:element name='m#' substitutionGroup='head'/>"));
    assertThat(codes(schema, "<r><m0/><m2999/></r>")).isEmpty();
    assertThat(codes(schema, "<r><r/></r>")).containsExactly("cvc-complex-type.2.4");
  }

  @Test
  void thousandsOfPathsInOneConstraint() {
    String paths = many(4000, "e#").replace('\n', '|');
    CompiledSchema schema =
        Validators.compile(
            """
            <xs:element name='r'>
              <xs:complexType><xs:sequence><xs:any processContents='lax' maxOccurs='9'/></xs:sequence></xs:complexType>
              <xs:unique name='u'><xs:selector xpath='%s'/><xs:field xpath='@id|%s'/></xs:unique>
            </xs:element>
            <xs:attribute name='id' type='xs:int'/>
            """
                .formatted(paths, paths));
    assertThat(codes(schema, "<r><e1 id='1'/><e3999 id='01'/></r>"))
        .containsExactly("cvc-identity-constraint.4.1");
  }

  @Test
  void manyWildcardsWithManyNamespaces() {
    String wildcard =
        "<xs:anyAttribute processContents='skip' namespace='##local %s'/>"
            .formatted(many(200, "urn:n#"));
    String types = many(64, "<xs:complexType name='t#'>@</xs:complexType>");
    CompiledSchema schema = root(wildcard, types.replace("@", wildcard));
    assertThat(codes(schema, "<r xmlns:n='urn:n199' n:a='' b=''/>")).isEmpty();
    assertThat(codes(schema, "<r xmlns:n='urn:n200' n:a=''/>")).hasSize(1);
  }

  @Test
  void manyConstraintsWithLongPaths() {
    String path = "a/".repeat(20) + "@id";
    String field = "<xs:field xpath='%1$s|b/%1$s|c/%1$s'/>".formatted(path);
    String constraint =
        "<xs:unique name='u#'><xs:selector xpath='.'/>" + field.repeat(4) + "</xs:unique>";
    CompiledSchema schema =
        Validators.compile("<xs:element name='r'>" + many(64, constraint) + "</xs:element>");
    assertThat(codes(schema, "<r/>")).isEmpty();
  }

  @Test
  void boundsBeyondLongAreKept() {
    CompiledSchema schema =
        root(
            """
            <xs:choice maxOccurs='123456789012345678901234567890'>
              <xs:element name='a' minOccurs='99999999999999999999' maxOccurs='unbounded'/>
              <xs:element name='b' minOccurs='3000' maxOccurs='5000000000'/>
            </xs:choice>
            """,
            "");
    assertThat(codes(schema, "<r>" + "<b/>".repeat(3000) + "</r>")).isEmpty();
    assertThat(codes(schema, "<r>" + "<b/>".repeat(2999) + "</r>")).hasSize(1);
    assertThat(codes(schema, "<r><a/></r>")).hasSize(1);
  }

  @Test
  void namesThatDifferOnlyInCaseOrPunctuationStayApart() {
    List<String> names =
        List.of(
            "class",
            "Class",
            "CLASS",
            "a-b",
            "a.b",
            "a_b",
            "aB",
            "a-b2",
            "a-b-2",
            "é",
            "è",
            "INSTANCE");
    CompiledSchema schema =
        root(
            names.stream()
                .map(
                    name ->
                        "<xs:element name='%s'><xs:complexType><xs:sequence><xs:element name='%1$s'/></xs:sequence></xs:complexType></xs:element>"
                            .formatted(name))
                .collect(Collectors.joining("", "<xs:sequence>", "</xs:sequence>")),
            "");
    String document =
        names.stream()
            .map("<%1$s><%1$s/></%1$s>"::formatted)
            .collect(Collectors.joining("", "<r>", "</r>"));
    assertThat(codes(schema, document)).isEmpty();
    assertThat(codes(schema, document.replace("<a_b/>", "<a.b/>"))).hasSize(1);
  }
}

package dev.xsdc.compiler.emit;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.validation.Validators;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Schemas that would break a limit of the JVM if each part became one method or constant. */
@ParameterizedClass
@EnumSource(names = {"READABLE", "PACKED"})
class LargeSchemaTest {
  private final SourceForm form;

  LargeSchemaTest(SourceForm form) {
    this.form = form;
  }

  private CompiledSchema compile(String content) {
    return Validators.compile(content, form);
  }

  private static String many(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", "" + i))
        .collect(Collectors.joining("\n"));
  }

  private CompiledSchema root(String type, String others) {
    return compile(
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

  @ParameterizedTest
  @ValueSource(strings = {"sequence", "choice", "all"})
  void thousandsOfWildcards(String compositor) {
    String wildcard = "<xs:any namespace='urn:n#' processContents='skip' minOccurs='0'/>";
    CompiledSchema schema =
        root("<xs:%1$s>%2$s</xs:%1$s>".formatted(compositor, many(3500, wildcard)), "");

    assertThat(codes(schema, "<r><e xmlns='urn:n3499'/></r>")).isEmpty();
    assertThat(codes(schema, "<r><e xmlns='urn:n3500'/></r>")).hasSize(1);
  }

  @Test
  void oneWildcardAndOneLargeGroupThousandsOfTimes() {
    String pair = "<xs:element ref='head'/><xs:any namespace='urn:n' processContents='skip'/>";
    CompiledSchema schema =
        root(
            "<xs:sequence>" + pair.repeat(5000) + "</xs:sequence>",
            "<xs:element name='head'/>"
                + many(9, "<xs:element name='m#' substitutionGroup='head'/>"));

    assertThat(codes(schema, "<r>" + "<m8/><e xmlns='urn:n'/>".repeat(5000) + "</r>")).isEmpty();
    assertThat(codes(schema, "<r>" + "<m8/><e xmlns='urn:n'/>".repeat(4999) + "</r>")).hasSize(1);
  }

  @Test
  void thousandsOfNamespaces() {
    String names = many(10_000, "n#:e").replace('\n', ' ');
    CompiledSchema schema =
        root(
            "<xs:sequence><xs:any processContents='skip' notQName='%s' %s/></xs:sequence>"
                .formatted(names, many(10_000, "xmlns:n#='urn:n#'")),
            "");

    assertThat(codes(schema, "<r><f xmlns='urn:n9999'/></r>")).isEmpty();
    assertThat(codes(schema, "<r><e xmlns='urn:n9999'/></r>")).hasSize(1);
  }

  @Test
  void aPathOfThousandsOfSteps() {
    String path = "a/".repeat(12_000) + "a";
    CompiledSchema schema =
        compile(
            """
            <xs:element name='r'>
              <xs:key name='k'><xs:selector xpath='%s|%s'/><xs:field xpath='@id'/></xs:key>
            </xs:element>
            """
                .formatted(path, "*/".repeat(39) + "b"));

    assertThat(codes(schema, "<r><a><b/></a></r>")).isEmpty();
    assertThat(codes(schema, "<r>" + "<a>".repeat(39) + "<b/>" + "</a>".repeat(39) + "</r>"))
        .containsExactly("cvc-identity-constraint.4.2.1");
  }

  @Test
  void thousandsOfFieldsAndOfConstraints() {
    CompiledSchema schema =
        compile(
            """
            <xs:element name='r'>
              <xs:key name='wide'><xs:selector xpath='wide'/>%s</xs:key>
              %s
            </xs:element>
            """
                .formatted(
                    many(8000, "<xs:field xpath='@a#'/>"),
                    many(
                        3000,
                        "<xs:key name='k#'><xs:selector xpath='e#'/><xs:field xpath='@id'/></xs:key>")));

    assertThat(codes(schema, "<r><other/></r>")).isEmpty();
    assertThat(codes(schema, "<r><e2999/></r>")).containsExactly("cvc-identity-constraint.4.2.1");
    assertThat(codes(schema, "<r><wide/></r>")).contains("cvc-identity-constraint.4.2.1");
  }

  @Test
  void thousandsOfAlternatives() {
    CompiledSchema schema =
        compile(
            "<xs:element name='r'>%s</xs:element>"
                .formatted(many(2500, "<xs:alternative test=\"@k = '#'\" type='xs:error'/>")));

    assertThat(codes(schema, "<r k='2500'/>")).isEmpty();
    assertThat(codes(schema, "<r k='2499'/>")).isNotEmpty();
  }

  @Test
  void thousandsOfAnonymousTypesOfOneNameInAUnion() {
    String member =
        "<xs:simpleType><xs:restriction base='xs:token'><xs:enumeration value='v#'/></xs:restriction></xs:simpleType>";
    CompiledSchema schema =
        compile(
            "<xs:element name='r'><xs:simpleType><xs:union>%s</xs:union></xs:simpleType></xs:element>"
                .formatted(many(2000, member)));

    assertThat(codes(schema, "<r>v1999</r>")).isEmpty();
    assertThat(codes(schema, "<r>v2000</r>")).hasSize(1);
  }

  @Test
  void tensOfThousandsOfDeclarations() {
    // One long row makes the classes of rows small, and so more than one switch can choose from.
    CompiledSchema schema =
        compile(
            many(34_000, "<xs:element name='e#' type='xs:int'/>")
                + "<xs:element name='r'>%s</xs:element>"
                    .formatted(many(30, "<xs:alternative test='@a#' type='xs:error'/>")));

    assertThat(codes(schema, "<e0>1</e0>")).isEmpty();
    assertThat(codes(schema, "<e33999>x</e33999>")).hasSize(1);
  }

  @Test
  void aLongChainOfExtensions() {
    String types =
        IntStream.range(0, 150)
            .mapToObj(
                i ->
                    """
                    <xs:complexType name='t%d'><xs:complexContent><xs:extension base='t%d'>
                      <xs:sequence>%s</xs:sequence><xs:attribute name='a%1$d' type='xs:int'/>
                    </xs:extension></xs:complexContent></xs:complexType>
                    """
                        .formatted(
                            i + 1, i, many(4, "<xs:element name='e" + i + "_#' minOccurs='0'/>")))
            .collect(Collectors.joining());
    CompiledSchema schema =
        compile("<xs:complexType name='t0'/><xs:element name='r' type='t150'/>" + types);

    assertThat(codes(schema, "<r a1='1' a150='1'><e0_0/><e149_3/></r>")).isEmpty();
    assertThat(codes(schema, "<r a1='x'><e149_3/><e0_0/></r>")).hasSize(2);
  }

  @Test
  void deeplyNestedCounters() {
    String open = many(300, "<xs:sequence minOccurs='0' maxOccurs='2'><xs:element name='e#'/>");
    CompiledSchema schema = root(open + "</xs:sequence>".repeat(300), "");

    assertThat(codes(schema, "<r><e0/><e1/><e1/><e2/></r>")).isEmpty();
    assertThat(codes(schema, "<r><e0/><e1/><e1/><e1/></r>")).hasSize(1);
  }

  @Test
  void longNamesAndValues() {
    String name = "n".repeat(70_000);
    String value = "\u20ac".repeat(70_000);
    CompiledSchema schema =
        root(
            """
            <xs:sequence><xs:element name='%1$s' type='%1$s' minOccurs='0'/></xs:sequence>
            <xs:attribute name='a' fixed='%2$s'/>
            <xs:attribute name='b' type='%1$s'/>
            """
                .formatted(name, value),
            """
            <xs:simpleType name='%s'><xs:restriction base='xs:string'>
              <xs:enumeration value='%s'/>
            </xs:restriction></xs:simpleType>
            """
                .formatted(name, value));

    assertThat(codes(schema, "<r a='%1$s' b='%1$s'/>".formatted(value))).isEmpty();
    assertThat(codes(schema, "<r a='%1$sx' b='%1$sx'/>".formatted(value))).hasSize(2);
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
        compile(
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
        compile("<xs:element name='r'>" + many(64, constraint) + "</xs:element>");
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

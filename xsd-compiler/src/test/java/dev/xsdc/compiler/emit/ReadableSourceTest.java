package dev.xsdc.compiler.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.validation.Validators;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.spi.SchemaTables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the source for people promises beyond its verdicts. */
class ReadableSourceTest {
  private static Map<String, String> sources(String content) {
    return Validators.generate(Validators.XSD_11, "", content).sources();
  }

  /** Some hundred types on one line, so that an edit moves no line number. */
  private static String catalogue(String addition) {
    return IntStream.range(0, 250)
        .mapToObj(
            i ->
                ("<xs:element name='g#'><xs:complexType><xs:sequence>%s<xs:element name='a#'/>"
                        + "<xs:element name='b#' type='xs:int'/></xs:sequence>"
                        + "<xs:attribute name='c#' type='xs:date'/></xs:complexType></xs:element>")
                    .replace("#", "" + i)
                    .formatted(i == 3 ? addition : ""))
        .collect(Collectors.joining());
  }

  /** Without the constants and the packed names, which hold all the numbers. */
  private static Set<String> linesOfCode(Map<String, String> sources) {
    Set<String> lines = new HashSet<>();
    sources.forEach(
        (path, text) ->
            text.lines()
                .filter(line -> !path.contains("_Names") && !line.matches("\\s*(\\+ )?\".*"))
                .forEach(line -> lines.add(path + line)));
    return lines;
  }

  @Test
  void aNewElementWithANewTypeChangesFewLinesOfCode() {
    Set<String> before = linesOfCode(sources(catalogue("")));
    Set<String> after =
        linesOfCode(
            sources(
                catalogue(
                    "<xs:element name='note'><xs:simpleType><xs:restriction base='xs:token'>"
                        + "<xs:enumeration value='x'/></xs:restriction></xs:simpleType></xs:element>")));

    assertThat(before.size()).isGreaterThan(4000);
    after.removeAll(before);
    assertWithMessage("%s", after).that(after.size()).isLessThan(40);
  }

  @Test
  void noConstantHidesAnother() {
    List<String> names =
        List.of(
            "reject",
            "skip",
            "lax",
            "start",
            "any",
            "instance",
            "a",
            "afterA",
            "aCount",
            "nA",
            "string",
            "rType",
            "rChildren",
            "required",
            "optional",
            "elements",
            "none",
            "anyType");
    CompiledSchema schema =
        Validators.compile(
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        "<xs:element name='%s' type='xs:int' fixed='%d' maxOccurs='2'/>"
                            .formatted(names.get(i), i))
                .collect(
                    Collectors.joining(
                        "",
                        "<xs:element name='r'><xs:complexType><xs:sequence>",
                        "<xs:any namespace='##other' minOccurs='0'/></xs:sequence></xs:complexType></xs:element>")));
    String document =
        names.stream()
            .map(name -> "<%1$s>%2$d</%1$s>".formatted(name, names.indexOf(name)))
            .collect(Collectors.joining("", "<r>", "</r>"));

    assertThat(Validators.validate(schema, document).errors()).isEmpty();
  }

  @Test
  void noConstantHidesAHolder() {
    String schema =
        catalogue("<xs:element name='ubl'/><xs:element name='ubl'/><xs:element name='ubl'/>")
            + "<xs:element name='ubl'/><xs:element name='Ubl'/><xs:element name='UBL'/>";
    String text =
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + schema + "</xs:schema>";
    Map<String, String> sources =
        new SchemaCompiler(Validators.XSD_11)
            .generate(List.of(SchemaInput.ofText(URI.create("a.xsd"), text)), "UBL")
            .sources();

    assertThat(InMemoryCompiler.compile(sources).classFiles()).containsKey("UBL_2");
  }

  @Test
  void textFromTheSchemaCannotBreakTheJavadoc() {
    Map<String, String> sources =
        Validators.generate(
                Validators.XSD_11,
                "targetNamespace='urn:&lt;b>*/\\u000a&amp;' version='@deprecated {@code'",
                """
                <xs:element name='größe'><xs:complexType><xs:sequence>
                  <xs:element name='maß' minOccurs='0' maxOccurs='unbounded'/>
                </xs:sequence></xs:complexType></xs:element>
                """)
            .sources();

    InMemoryCompiler.compile(sources, "-Xlint:all", "-Xdoclint:all/public", "-Werror");
    assertThat(sources.get("test/Subject.java")).contains("<dd>gr&#246;&#223;e</dd>");
    assertThat(sources.get("test/Subject_1.java")).contains("{@code ma\\u00df*}");
  }

  @Test
  void codeOfALaterFormatNamesBothVersions() throws NoSuchMethodException {
    Map<String, String> sources = new TreeMap<>(sources("<xs:element name='r'/>"));
    int format = SchemaTables.FORMAT;
    sources.compute(
        "test/Subject.java",
        (path, text) ->
            text.replace("format < " + format, "format < 99")
                .replace("format " + format, "format 99"));
    Method schema = InMemoryCompiler.compile(sources).load("test.Subject").getMethod("schema");

    Throwable failure = assertThrows(InvocationTargetException.class, () -> schema.invoke(null));

    assertThat(failure.getCause()).isInstanceOf(IllegalStateException.class);
    assertThat(failure.getCause().getMessage())
        .matches(
            "test.Subject was generated by xsdc .+ and needs that xsd-runtime or a later one"
                + " \\(format 99\\), but found xsd-runtime .+ \\(format %d\\)".formatted(format));
  }
}

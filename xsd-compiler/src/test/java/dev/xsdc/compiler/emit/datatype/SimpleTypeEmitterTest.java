package dev.xsdc.compiler.emit.datatype;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.xsdc.compiler.ScaledTries;
import dev.xsdc.runtime.spi.datatype.Fault;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SimpleTypeEmitterTest {
  private static final String SCHEMA = GeneratedTypes.facetsSchema();
  private static final GeneratedTypes TYPES = new GeneratedTypes(SCHEMA);

  record Example(String type, String text, boolean valid) {}

  static List<Example> examples() throws Exception {
    NodeList types =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(SCHEMA)))
            .getElementsByTagName("xs:simpleType");
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < types.getLength(); i++) {
      Element type = (Element) types.item(i);
      for (boolean valid : List.of(true, false)) {
        String[] texts = type.getAttribute(valid ? "t:valid" : "t:invalid").split("\\|", -1);
        for (int j = 1; j < texts.length - 1; j++) {
          examples.add(new Example(type.getAttribute("name"), texts[j], valid));
        }
      }
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void givesTheVerdict(Example example) {
    assertThat(TYPES.accepts(example.type(), example.text())).isEqualTo(example.valid());
  }

  @Provide
  Arbitrary<Example> anyExample() throws Exception {
    return Arbitraries.of(examples());
  }

  @Provide
  Arbitrary<String> insertions() {
    return Arbitraries.strings().withChars(" \t019+-.:eZa").ofMaxLength(2);
  }

  /** {@link GeneratedTypes#accepts} holds the tests on the buffer against those on the value. */
  @Property(seed = "1", tries = 10_000)
  @AddLifecycleHook(ScaledTries.class)
  void agreesWithTheFacetsNearEachExample(
      @ForAll("anyExample") Example example,
      @ForAll @IntRange(max = 30) int position,
      @ForAll @IntRange(max = 1) int removed,
      @ForAll("insertions") String inserted) {
    int start = position % (example.text().length() + 1);
    TYPES.accepts(
        example.type(),
        new StringBuilder(example.text()).replace(start, start + removed, inserted).toString());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "messages.txt", delimiterString = " # ", quoteCharacter = '\'')
  void saysWhatIsWrong(String type, String text, String code, String message) {
    Fault fault = TYPES.get(type).diagnose(text, TYPES);

    assertThat(fault.message()).isEqualTo(message);
    assertThat(fault.code()).isEqualTo(code);
  }

  @Test
  void pointsAtTheFacetEvenIfInherited() {
    Fault fault = TYPES.get("lowPercent").diagnose("0", TYPES);

    assertThat(fault.schemaFile()).isEqualTo("facets.xsd");
    assertThat(SCHEMA.lines().toList().get(fault.schemaLine() - 1))
        .contains("minInclusive value=\"1\"");
  }

  @Test
  void aTypeThatAddsNoFacetHasNoClass() {
    assertThat(TYPES.get("alsoShort")).isSameInstanceAs(TYPES.get("short"));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "red, 1", "true, 2", "2, 3", "2024-01-01, 4"})
  void numbersTheMembersOfNestedUnions(String text, int index) {
    assertThat(TYPES.get("wider").value(text, TYPES).memberIndex()).isEqualTo(index);
  }

  @Test
  void foldsTheFacetsIntoTheCode() {
    assertThat(TYPES.source().replaceAll("\\s+", " "))
        .contains(
            "return BuiltinType.INT.accepts(text, start, end, context)"
                + " && (Decimals.isWellInside(text, start, end, 1, 100)"
                + " || (Decimals.compare(text, start, end, \"1\") >= 0"
                + " && Decimals.compare(text, start, end, \"100\") <= 0));");
  }

  @Test
  void compilesAHugeEnumeration() {
    String values =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "<xs:enumeration value='code" + i + "'/>")
            .collect(joining());
    GeneratedTypes types =
        new GeneratedTypes(
            schema(type("t", "<xs:restriction base='xs:token'>" + values + "</xs:restriction>")),
            "t");

    assertThat(types.accepts("t", "code99999")).isTrue();
    assertThat(types.get("t").diagnose("code100000", types).message())
        .contains("\"code7\" or 99992 more, but is");
  }

  @Test
  void compilesAUnionOfManyMembers() {
    String members = "xs:boolean ".repeat(450) + "xs:date";
    GeneratedTypes types =
        new GeneratedTypes(schema(type("t", "<xs:union memberTypes='" + members + "'/>")), "t");

    assertThat(types.accepts("t", "x")).isFalse();
    assertThat(types.get("t").value("2024-01-01", types).memberIndex()).isEqualTo(450);
  }

  @Test
  void compilesALongChainOfPatternsInLinearSpace() {
    StringBuilder chain = new StringBuilder(type("t0", "<xs:list itemType='xs:int'/>"));
    for (int i = 1; i <= 100; i++) {
      chain.append(
          type(
              "t" + i,
              "<xs:restriction base='t"
                  + (i - 1)
                  + "'><xs:pattern value='.{0,"
                  + (i + 2)
                  + "}'/></xs:restriction>"));
    }
    GeneratedTypes types = new GeneratedTypes(schema(chain.toString()));

    assertThat(types.accepts("t100", "1  2")).isTrue();
    assertThat(types.accepts("t100", "1 23")).isFalse();
    assertThat(types.source().split("PatternRule.of").length).isLessThan(1000);
  }

  @Test
  void aNotationTypeAcceptsOnlyWhatItEnumerates() {
    String restriction = "<xs:restriction base='xs:NOTATION'>%s</xs:restriction>";
    GeneratedTypes types =
        new GeneratedTypes(
            schema(
                "<xs:notation name='png' public='image/png'/>"
                    + type("listed", restriction.formatted("<xs:enumeration value='png'/>"))
                    + type("bare", restriction.formatted(""))));

    assertThat(types.accepts("listed", "png")).isTrue();
    assertThat(types.accepts("listed", "gif")).isFalse();
    assertThat(types.get("bare").accepts("png", types)).isFalse();
  }

  private static String type(String name, String derivation) {
    return "<xs:simpleType name='" + name + "'>" + derivation + "</xs:simpleType>";
  }

  private static String schema(String types) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + types + "</xs:schema>";
  }
}

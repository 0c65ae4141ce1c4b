package dev.xsdc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** An assertion from {@code idioms.txt}, with documents of any size for it. */
record Idiom(String root, String test) {
  private static final LocalDate FIRST_DAY = LocalDate.of(1900, 1, 1);

  private static final String SCHEMA =
      """
      <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <xs:simpleType name="Numbers"><xs:list itemType="xs:int"/></xs:simpleType>
        <xs:complexType name="Rate"><xs:simpleContent><xs:extension base="xs:decimal">
          <xs:attribute name="day" type="xs:date"/>
          <xs:attribute name="n" type="xs:int"/>
          <xs:attribute name="code" type="xs:string"/>
        </xs:extension></xs:simpleContent></xs:complexType>
        %s
      </xs:schema>
      """;

  static List<Idiom> all() throws IOException {
    List<String> tests =
        Workshop.resource("idioms.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    return IntStream.range(0, tests.size())
        .mapToObj(i -> new Idiom("idiom" + i, tests.get(i)))
        .toList();
  }

  static String schema(List<Idiom> idioms) {
    return SCHEMA.formatted(idioms.stream().map(Idiom::declaration).collect(joining("\n")));
  }

  private boolean isFacet() {
    return test.contains("$value");
  }

  private String declaration() {
    String type =
        isFacet()
            ? "<xs:simpleType><xs:restriction base='Numbers'><xs:assertion test=\"TEST\"/></xs:restriction></xs:simpleType>"
            : "<xs:complexType><xs:sequence><xs:element name='rate' type='Rate' maxOccurs='unbounded'/></xs:sequence><xs:assert test=\"TEST\"/></xs:complexType>";
    String escaped = test.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    return "<xs:element name='" + root + "'>" + type.replace("TEST", escaped) + "</xs:element>";
  }

  byte[] bytes(int items) {
    StringBuilder text = new StringBuilder("<" + root + ">");
    for (int i = 0; i < items; i++) {
      // The numbers are of one length, so that ten times the items are ten times the bytes.
      int n = 1_000_000 + i;
      text.append(
          isFacet()
              ? n + " "
              : "<rate day='"
                  + FIRST_DAY.plusDays(i)
                  + "' n='"
                  + n
                  + "' code='c"
                  + n
                  + "'>"
                  + n
                  + "</rate>\n");
    }
    return (text + "</" + root + ">").getBytes(UTF_8);
  }
}

package dev.xsdc.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A schema so large that the release turns code into tables, and splits its classes. */
final class LargeSample {
  private static final int SIZE = 450;

  private static final String SCHEMA =
      """
      <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <xs:element name="sequence"><xs:complexType><xs:sequence>%1$s</xs:sequence></xs:complexType></xs:element>
        <xs:element name="all"><xs:complexType><xs:all>%1$s</xs:all></xs:complexType></xs:element>
        <xs:element name="attributes"><xs:complexType>%2$s</xs:complexType></xs:element>
        <xs:element name="union"><xs:simpleType><xs:union>%3$s</xs:union></xs:simpleType></xs:element>
        <xs:element name="asserted"><xs:complexType><xs:attribute name="a"/>%4$s</xs:complexType></xs:element>
      </xs:schema>
      """;

  private LargeSample() {}

  static Sample write(Path scratch) throws IOException {
    Path schema = scratch.resolve("Large.xsd");
    Files.writeString(
        schema,
        SCHEMA.formatted(
            repeat("<xs:element name='e#' type='xs:int' minOccurs='0'/>"),
            repeat("<xs:attribute name='a#' type='xs:int'/>"),
            repeat(
                "<xs:simpleType><xs:restriction base='xs:int'><xs:enumeration value='#'/></xs:restriction></xs:simpleType>"),
            repeat("<xs:assert test=\"not(matches(@a, '^x#$'))\"/>")
                + "<xs:assert test=\"empty(("
                + repeat("@a[matches(., '^y#$')],")
                + " ()))\"/>"));
    return Sample.of(
        "Large",
        schema,
        List.of(
            "valid <sequence><e1>1</e1><e449>1</e449></sequence>",
            "invalid <sequence><e449>1</e449><e1>1</e1></sequence>",
            "valid <all><e449>1</e449><e1>1</e1></all>",
            "invalid <all><e449>1</e449><e449>1</e449></all>",
            "valid <attributes a0='1' a449='1'/>",
            "invalid <attributes a449='x'/>",
            "valid <union>449</union>",
            "invalid <union>450</union>",
            "valid <asserted a='x450'/>",
            "invalid <asserted a='x449'/>",
            "invalid <asserted a='y449'/>"),
        scratch);
  }

  private static String repeat(String text) {
    return IntStream.range(0, SIZE)
        .mapToObj(i -> text.replace("#", Integer.toString(i)))
        .collect(joining("\n"));
  }
}

package dev.xsdc.compiler.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs the usual commands, so that {@code bin/xsdc} learns which classes to archive. */
public final class Rehearsal {
  private static final String SCHEMA =
      """
      <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <xs:element name="list">
          <xs:complexType>
            <xs:sequence>
              <xs:element name="day" type="xs:date" maxOccurs="9"/>
              <xs:element name="code">
                <xs:simpleType>
                  <xs:restriction base="xs:token"><xs:pattern value="[a-z]+[0-9]"/></xs:restriction>
                </xs:simpleType>
              </xs:element>
            </xs:sequence>
            <xs:attribute name="total" type="xs:decimal"/>
            <xs:assert test="@total ge count(day)"/>
          </xs:complexType>
          <xs:unique name="days"><xs:selector xpath="day"/><xs:field xpath="."/></xs:unique>
        </xs:element>
      </xs:schema>
      """;
  private static final String GOOD =
      "<?xml version='1.0'?><!-- - --><list total='1'><day>2000-01-01</day><code>a1</code></list>";
  private static final String BAD = "<list><day>0</day><cod/></list>";

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    String schema = Files.writeString(folder.resolve("list.xsd"), SCHEMA).toString();
    String good = Files.writeString(folder.resolve("good.xml"), GOOD).toString();
    String bad = Files.writeString(folder.resolve("bad.xml"), BAD).toString();
    Terminal usual = Terminal.ofProcess();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            nowhere,
            nowhere,
            usual.interactive(),
            Map.of("XSDC_CACHE", folder.toString(), "XML_CATALOG_FILES", ""));
    Main.run(terminal, "validate", "--format", "json", "--schema", schema, good, bad);
    Main.run(terminal, "validate", "--schema", schema, good, bad);
    Main.run(terminal, "xmllint", "--noout", "--schema", schema, good, bad);
  }
}

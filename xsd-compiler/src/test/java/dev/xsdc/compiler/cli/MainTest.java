package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.output.ToolBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "check", "generate", "validate", "vendor", "xmllint", "filter", "completion"})
  void helpHasExamples(String command) {
    Workspace.Run run = workspace.xsdc(command + " --help");

    assertThat(run.status()).isEqualTo(0);
    assertThat(run.out()).containsMatch("Examples:\\R  xsdc " + command);
  }

  @Test
  void printsItsVersion() {
    assertThat(workspace.xsdc("--version").out().strip()).isEqualTo("xsdc " + ToolBuild.version());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                           | Usage: xsdc
          valdate ~/good.xml                           | Did you mean: xsdc validate
          check                                        | Missing required parameter
          check ~/none.xsd                             | ~/none.xsd: no such file
          check jar:file:/none.jar!/a.xsd              | cannot read the schema
          check ~/                                     | it is a folder
          check --catalog ~/none.xml ~/order.xsd       | ~/none.xml: no such file
          check --xsd-version 1.2 ~/order.xsd          | must be 1.0 or 1.1
          check --limit size=1 ~/order.xsd             | the limits are nesting, includeDepth
          check --limit depth=0 ~/order.xsd            | must be a number from 1
          check --limit depth=9999999999 ~/order.xsd   | must be a number from 1
          check --limit nesting=2 ~/order.xsd          | [xsdc-limit]
          check --root p:n ~/order.xsd                 | write {namespace}name
          check --root none ~/order.xsd                | no global element none
          generate -c A -o ~/o --limit depth=9 ~/order.xsd | depth applies to documents
          generate --class A ~/order.xsd               | --out DIR or --jar FILE
          generate --class a.int --out ~/o ~/order.xsd | not a usable class name
          validate --format yaml ~/good.xml            | text, json, junit or sarif
          validate --jobs 0 ~/good.xml                 | at least 1
          validate --include [ ~/                      | not a valid glob
          validate --include *.gml ~/                  | no file in this folder matches *.gml
          validate --schema ~/good.xml ~/good.xml      | nothing was validated
          filter --xsd-version 1e3 ~/order.xsd         | must be a decimal number
          """)
  void saysWhyItCannotRun(String command, String reason) {
    Workspace.Run run = workspace.xsdc(command);

    assertThat(run.err()).contains(reason);
    assertThat(run.err()).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void choosesXsd10WhereOnlyThatWorksUnlessAVersionIsStated() throws IOException {
    workspace.schema(
        "old.xsd",
        "<xs:element name='n' type='T'/><xs:simpleType name='T' vc:maxVersion='1.1'><xs:restriction base='xs:int'/></xs:simpleType>");

    Workspace.Run chosen = workspace.xsdc("check ~/old.xsd");
    Workspace.Run stated = workspace.xsdc("check --xsd-version 1.1 ~/old.xsd");

    assertThat(chosen.out()).contains("valid XSD 1.0 schema");
    assertThat(chosen.err().lines().count()).isEqualTo(1);
    assertThat(stated.status()).isEqualTo(1);
    assertThat(stated.err().strip()).endsWith("--xsd-version 1.0");
    for (int run = 0; run < 2; run++) {
      assertThat(workspace.xsdc("validate -s ~/old.xsd ~/good.xml").err()).isEqualTo(chosen.err());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <xs:complexType name='T'><xs:choice><xs:element name='a'/><xs:element name='a'/></xs:choice></xs:complexType> | with --lenient
          <xs:include schemaLocation='https://example.invalid/a.xsd'/><xs:element name='n' type='T'/> | run "xsdc vendor"
          """)
  void theLastLineNamesTheSettingThatWouldWork(String body, String advice) throws IOException {
    workspace.schema("refused.xsd", body);

    for (String command : List.of("check", "generate -c A -o ~/o", "validate ~/good.xml -s")) {
      List<String> lines = workspace.xsdc(command + " ~/refused.xsd").err().lines().toList();
      assertThat(lines.get(lines.size() - 1)).contains(advice);
    }
  }

  @Test
  void checksDocumentsTogetherOrEachAlone() throws IOException {
    workspace.schema("other.xsd", "<xs:element name='n'/>");

    assertThat(workspace.xsdc("check --each ~/order.xsd ~/other.xsd").out().lines().toList())
        .containsExactly(
            "~/order.xsd is a valid XSD 1.1 schema", "~/other.xsd is a valid XSD 1.1 schema");
    Workspace.Run together = workspace.xsdc("check ~/order.xsd ~/other.xsd");
    assertThat(together.status()).isEqualTo(1);
    assertThat(together.err()).containsMatch("other.xsd:2:\\d+: error: ");
  }

  @Test
  void filtersForAnyVersionAndFurtherTypes() throws IOException {
    workspace.schema(
        "versions.xsd",
        "<xs:element name='next' vc:minVersion='1.15'/><xs:element name='money' vc:typeAvailable='xs:money'/>");

    Workspace.Run plain = workspace.xsdc("filter ~/versions.xsd");
    assertThat(plain.out()).doesNotContain("xs:element");
    assertThat(plain.err()).contains("xs:money is not available");

    Workspace.Run wide =
        workspace.xsdc(
            "filter --xsd-version 1.2 --type {http://www.w3.org/2001/XMLSchema}money ~/versions.xsd");
    assertThat(wide)
        .isEqualTo(new Workspace.Run(0, Files.readString(workspace.file("versions.xsd")), ""));
  }

  @Test
  void filterFindsEntitiesAsTheCompilerDoes() throws IOException {
    String schema =
        "<!DOCTYPE xs:schema SYSTEM 'names.dtd'><xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='&n;'/></xs:schema>";
    workspace.write("names.dtd", "<!ENTITY n 'a'>");
    workspace.write("near.xsd", schema);
    workspace.write("far/away.xsd", schema);
    workspace.write(
        "catalog.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><system systemId='names.dtd' uri='names.dtd'/></catalog>");

    assertThat(workspace.xsdc("filter ~/near.xsd").out()).isEqualTo(schema);
    assertThat(workspace.xsdc("filter ~/far/away.xsd").status()).isEqualTo(1);
    assertThat(workspace.xsdc("filter --catalog ~/catalog.xml ~/far/away.xsd").out())
        .isEqualTo(schema);
  }
}

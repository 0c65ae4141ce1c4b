package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code .ci/steps/60-shell} compares the command with the real xmllint. */
class XmllintCommandTest {
  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    workspace.write("open.xml", "<n>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --nonet --schema ~/order.xsd ~/good.xml       | 0 | ~/good.xml validates
          ~/bad.xml -huge -schema ~/order.xsd           | 3 | ~/bad.xml fails to validate
          --schema ~/order.xsd --quiet ~/good.xml       | 0 | ''
          --schema ~/order.xsd -                        | 0 | - validates
          --schema ~/order.xsd ~/open.xml ~/bad.xml     | 3 | ~/bad.xml fails to validate
          --schema ~/order.xsd ~/bad.xml ~/open.xml     | 1 | .*at /n
          --schema ~/order.xsd ~/none.xml               | 1 | .*no such file.*
          --schema ~/good.xml ~/good.xml                | 5 | WXS schema ~/good.xml failed to compile
          --schema ~/none.xsd ~/good.xml                | 5 | WXS schema ~/none.xsd failed to compile
          ~/bad.xml                                     | 0 | ''
          ~/open.xml                                    | 1 | .*at /n
          --relaxng ~/order.rng ~/good.xml              | 1 | .*does not have the option --relaxng.*
          --schema ~/order.xsd                          | 1 | .*name a file.*
          """)
  void endsAsXmllintDoes(String arguments, int status, String lastLine) {
    workspace.input = "<n>1</n>";

    Workspace.Run run = workspace.xsdc("xmllint --noout " + arguments);

    assertThat(run.err().lines().reduce("", (earlier, later) -> later)).matches(lastLine);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void printsTheDocumentsUnlessToldNotTo() throws IOException {
    workspace.input = "<n>1</n>";

    assertThat(workspace.xsdc("xmllint --schema ~/order.xsd ~/bad.xml ~/open.xml -").out())
        .isEqualTo(Files.readString(workspace.file("bad.xml")) + "<n>1</n>");
    assertThat(workspace.xsdc("xmllint --stream --schema ~/order.xsd ~/good.xml").out()).isEmpty();
  }

  @Test
  void followsTheCatalogsOfTheEnvironment() throws IOException {
    workspace.schema(
        "order.xsd", "<xs:include schemaLocation='urn:types'/><xs:element name='n' type='Small'/>");
    workspace.write(
        "map.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:types' uri='types.xsd'/></catalog>");
    String command = "xmllint --noout --schema ~/order.xsd ~/good.xml";
    assertThat(workspace.xsdc(command).status()).isEqualTo(5);

    workspace.environment.put(
        "XML_CATALOG_FILES",
        workspace.file("none.xml").toUri() + " " + workspace.file("map.xml").toUri());

    assertThat(workspace.xsdc(command).status()).isEqualTo(0);
  }
}

package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives the real xmllint the same arguments. The property {@code xmllint} names the program. */
@EnabledIfSystemProperty(named = "xmllint", matches = ".+")
class XmllintParityIT {
  @TempDir static Path folder;
  private static Workspace workspace;

  @BeforeAll
  static void writeFiles() throws IOException {
    workspace = new Workspace(folder);
    workspace.input = "<n>1</n>";
    workspace.write("input.txt", workspace.input);
    workspace.write("open.xml", "<n>");
    workspace.write("n.dtd", "<!ENTITY five '5'>");
    workspace.write("five.txt", "5");
    workspace.write("dtd.xml", "<!DOCTYPE n SYSTEM 'n.dtd'><n>&five;</n>");
    workspace.write("lost-dtd.xml", "<!DOCTYPE n SYSTEM 'none.dtd'><n>5</n>");
    workspace.write("entity.xml", "<!DOCTYPE n [<!ENTITY e SYSTEM 'five.txt'>]><n>&e;</n>");
    workspace.schema(
        "mapped.xsd",
        "<xs:include schemaLocation='urn:types'/><xs:element name='n' type='Small'/>");
    workspace.write(
        "map.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:types' uri='types.xsd'/></catalog>");
    workspace.environment.put("XML_CATALOG_FILES", workspace.file("map.xml").toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--schema ~/order.xsd ~/good.xml",
        "--schema ~/order.xsd ~/bad.xml",
        "--schema ~/order.xsd ~/good.xml ~/bad.xml ~/good.xml",
        "--schema ~/order.xsd ~/open.xml",
        "--schema ~/order.xsd ~/open.xml ~/bad.xml",
        "--schema ~/order.xsd ~/bad.xml ~/open.xml",
        "--schema ~/order.xsd ~/none.xml",
        "--schema ~/order.xsd -",
        "--schema ~/order.xsd --quiet ~/good.xml ~/bad.xml",
        "--schema ~/order.xsd --huge --catalogs ~/good.xml",
        "--schema ~/order.xsd --stream ~/good.xml ~/bad.xml",
        "--schema ~/order.xsd --noent ~/entity.xml",
        "--schema ~/order.xsd --noent ~/lost-dtd.xml",
        "--schema ~/order.xsd --noent --loaddtd ~/dtd.xml",
        "--schema ~/order.xsd --loaddtd ~/lost-dtd.xml",
        "--schema ~/mapped.xsd ~/good.xml ~/bad.xml",
        "--schema ~/good.xml ~/good.xml",
        "--schema ~/none.xsd ~/good.xml",
        "~/bad.xml",
        "~/open.xml",
        "--no-such-flag ~/good.xml"
      })
  void endsAsXmllintDoes(String arguments) throws Exception {
    String all = " --noout --nonet " + arguments;
    String home = folder + File.separator;
    ProcessBuilder builder =
        new ProcessBuilder(
                List.of((System.getProperty("xmllint") + all).split(" ", -1)).stream()
                    .map(word -> word.replace("~/", home))
                    .toList())
            .redirectInput(workspace.file("input.txt").toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(workspace.environment);
    Process xmllint = builder.start();
    String theirs = new String(xmllint.getInputStream().readAllBytes(), UTF_8).replace(home, "~/");

    Workspace.Run ours = workspace.xsdc("xmllint" + all);

    assertThat(closingLines(ours.err())).isEqualTo(closingLines(theirs));
    assertThat(ours.status()).isEqualTo(xmllint.waitFor());
  }

  private static List<String> closingLines(String output) {
    return output
        .lines()
        .filter(line -> line.matches("\\S+ (validates|fails to validate)|WXS schema .*"))
        .toList();
  }
}

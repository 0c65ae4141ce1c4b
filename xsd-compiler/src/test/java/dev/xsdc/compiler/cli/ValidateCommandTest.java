package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
  private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' ";

  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
  }

  private Workspace.Run validate(String arguments) {
    return workspace.xsdc("validate --schema ~/order.xsd " + arguments);
  }

  private List<Path> cacheEntries() throws IOException {
    try (Stream<Path> files = Files.list(workspace.file("cache"))) {
      return files.toList();
    }
  }

  @Test
  void exitsWithTheWorstVerdict() {
    assertThat(validate("~/good.xml").status()).isEqualTo(0);
    assertThat(validate("~/good.xml ~/bad.xml").status()).isEqualTo(1);
    Workspace.Run run = validate("~/none.xml ~/bad.xml ~/good.xml");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).startsWith("~/none.xml: error: cannot be read: no such file");
    assertThat(run.out()).contains("3 documents: 1 valid, 1 invalid, 1 not checked");
  }

  @Test
  void reportsOnAFolderInOrderWhateverTheThreads() throws IOException {
    for (int i = 10; i < 50; i++) {
      workspace.write("in/" + i % 3 + "/" + i + ".XML", "<n>" + i % 20 + "</n>");
    }
    workspace.write("in/.hidden/a.xml", "");
    workspace.write("in/notes.txt", "");

    Workspace.Run run = validate("--jobs 8 ~/in");

    assertThat(run).isEqualTo(validate("--jobs 1 ~/in"));
    assertThat(run.out()).contains("40 documents: 20 valid, 20 invalid");
  }

  @Test
  void printsOnlyJsonForStandardInput() {
    workspace.input = "<n>\n10</n>";

    JsonObject document =
        JsonParser.parseString(validate("--format json -").out())
            .getAsJsonObject()
            .getAsJsonArray("documents")
            .get(0)
            .getAsJsonObject();

    assertThat(document.get("file").getAsString()).isEqualTo("<stdin>");
    assertThat(document.get("valid").getAsBoolean()).isFalse();
    assertThat(document.getAsJsonArray("errors").get(0).getAsJsonObject().get("code").getAsString())
        .isEqualTo("cvc-maxInclusive-valid");
  }

  @Test
  void printsTextBesideAReportFile() throws IOException {
    Workspace.Run run = validate("--format junit --output ~/out/report.xml ~/bad.xml");

    assertThat(run.out()).startsWith("~/bad.xml:2:");
    assertThat(Files.readString(workspace.file("out/report.xml"))).contains("failures=\"1\"");
  }

  @Test
  void decoratesOnlyATerminal() {
    assertThat(validate("~/good.xml ~/bad.xml").toString()).doesNotContain("\033");

    workspace.interactive = true;
    Workspace.Run run = validate("~/good.xml ~/bad.xml");

    assertThat(run.out()).contains("\033[1;31merror:");
    assertThat(run.out()).contains("    <n>10</n>");
    assertThat(run.err()).contains("Validated 0 of 2 documents");
    assertThat(run.err()).endsWith("\r\033[K");
  }

  @Test
  void assertionsSeeTheAddressOfTheFile() throws IOException {
    workspace.schema(
        "named.xsd",
        "<xs:element name='n'><xs:complexType mixed='true'><xs:assert test=\"ends-with(base-uri(.), '/good.xml')\"/></xs:complexType></xs:element>");

    assertThat(workspace.xsdc("validate -s ~/named.xsd ~/good.xml ~/bad.xml").out())
        .contains("1 valid, 1 invalid");
  }

  @Test
  void aRefusalIsNotAVerdict() throws IOException {
    workspace.write("deep.xml", "<any><a><b><c/></b></a></any>");

    Workspace.Run run = validate("--limit depth=2 ~/deep.xml");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("--limit depth=N");
  }

  @Test
  void followsTheLocalSchemaThatADocumentNames() throws IOException {
    workspace.write("in/a.xml", "<n " + XSI + "xsi:noNamespaceSchemaLocation='../order.xsd'>1</n>");
    workspace.write(
        "in/b.xml", "<n " + XSI + "xsi:noNamespaceSchemaLocation='../order.xsd'>11</n>");
    workspace.write("in/c.xml", "<n " + XSI + "xsi:noNamespaceSchemaLocation='none.xsd'/>");
    workspace.write("in/d.xml", "<n " + XSI + "xsi:schemaLocation='../order.xsd'/>");
    workspace.write("in/e.xml", "<n/>");
    workspace.write("in/f.xml", "<n>");

    Workspace.Run run = workspace.xsdc("validate ~/in");

    assertThat(run.out()).contains("6 documents: 1 valid, 2 invalid, 3 not checked");
    assertThat(run.out()).contains("has no partner");
    assertThat(run.err()).contains("none.xsd");
    // One validator for both documents, and the one that reads hints.
    assertThat(cacheEntries()).hasSize(2);
  }

  @Test
  void aNewLocationForANamespaceInUseIsAnErrorOnlyInXsd10() throws IOException {
    workspace.schema("more.xsd", "<xs:element name='more'/>");
    String start = "<any " + XSI + "xsi:noNamespaceSchemaLocation='order.xsd'>\n";
    workspace.write("late.xml", start + "<more xsi:noNamespaceSchemaLocation='more.xsd'/></any>");
    workspace.write(
        "again.xml", start + "<any xsi:noNamespaceSchemaLocation='./order.xsd'/></any>");

    Workspace.Run run = workspace.xsdc("validate --xsd-version 1.0 ~/late.xml ~/again.xml");

    assertThat(run.out()).containsMatch("late.xml:2:1: error: .*too late.*xsdc-schema-hint");
    assertThat(run.out()).contains("1 valid, 1 invalid");
    assertThat(workspace.xsdc("validate --xsd-version 1.1 ~/late.xml").status()).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          urn:old gone.xsd  | <n>1</n>                               | 0 | warning: cannot read ~/gone.xsd
          urn:old gone.xsd  | <a xmlns='urn:old'/>                   | 2 | cannot be compiled
          urn:old gone.xsd  | <a xmlns:o='urn:old' o:b=''/>          | 2 | cannot be compiled
          urn:old gone.xsd  | <a xmlns:o='urn:old' xsi:type='o:T'/>  | 2 | cannot be compiled
          urn:old types.xsd | <a xmlns='urn:old'/>                   | 0 | is the one for names in no namespace
          """)
  void aHintThatLeadsNowhereIsNeverPassedOver(String hint, String content, int status, String says)
      throws IOException {
    workspace.write(
        "hint.xml",
        "<any %s xsi:noNamespaceSchemaLocation='order.xsd' xsi:schemaLocation='%s'>%s</any>"
            .formatted(XSI, hint, content));

    Workspace.Run run = workspace.xsdc("validate ~/hint.xml");

    assertThat(run.out()).contains(says);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aBrokenSchemaReplacesTheReportOfAnEarlierRun() throws IOException {
    validate("--format json --output ~/report.json ~/good.xml");
    workspace.schema("types.xsd", "");

    assertThat(validate("--format json --output ~/report.json ~/good.xml").status()).isEqualTo(2);
    assertThat(Files.readString(workspace.file("report.json"))).contains("\"checked\": false");
  }

  @Test
  void usesTheCatalogBesideTheSchemaButNoOtherFileOfThatName() throws IOException {
    workspace.write("catalog.xml", "<catalog><book/></catalog>");
    assertThat(validate("~/good.xml").status()).isEqualTo(0);
    workspace.schema(
        "order.xsd", "<xs:include schemaLocation='urn:types'/><xs:element name='n' type='Small'/>");
    assertThat(validate("~/bad.xml").status()).isEqualTo(2);

    workspace.write(
        "catalog.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:types' uri='types.xsd'/></catalog>");

    assertThat(validate("~/bad.xml").status()).isEqualTo(1);
  }

  @Test
  void reusesAValidatorUntilAnIncludedFileChanges() throws IOException {
    validate("~/bad.xml");
    Path entry = cacheEntries().get(0);
    FileTime written =
        FileTime.fromMillis(Instant.now().minus(Duration.ofHours(1)).getEpochSecond() * 1000);
    Files.setLastModifiedTime(entry, written);

    assertThat(validate("~/bad.xml").status()).isEqualTo(1);
    assertThat(Files.getLastModifiedTime(entry)).isEqualTo(written);

    workspace.limitTo(10);
    assertThat(validate("~/bad.xml").status()).isEqualTo(0);
  }

  @Test
  void replacesADamagedEntryAndDropsIdleOnes() throws IOException {
    validate("~/good.xml");
    Path entry = cacheEntries().get(0);
    byte[] whole = Files.readAllBytes(entry);
    Files.write(entry, Arrays.copyOf(whole, whole.length / 2));
    for (String name : List.of("idle.xsdc-validator", "foreign.txt")) {
      Files.setLastModifiedTime(
          Files.createFile(entry.resolveSibling(name)), FileTime.fromMillis(0));
    }

    assertThat(validate("~/bad.xml").status()).isEqualTo(1);

    assertThat(Files.readAllBytes(entry)).isEqualTo(whole);
    assertThat(cacheEntries()).containsExactly(entry, entry.resolveSibling("foreign.txt"));
  }

  @Test
  void worksWithoutACache() throws IOException {
    workspace.write("cache", "a file is in the way");

    Workspace.Run run = validate("~/good.xml");

    assertThat(run.status()).isEqualTo(0);
    assertThat(run.err()).contains("could not be cached");
    assertThat(validate("--no-cache ~/good.xml").err()).isEmpty();
  }

  @Test
  void looksForHintsWithTheMessagesAndLimitsOfValidation() throws IOException {
    workspace.write("in/empty.xml", "");
    workspace.write("in/encoding.xml", "<?xml version='1.0' encoding='none'?><n/>");
    workspace.write("in/late.xml", "\n<?xml version='1.0'?><n/>");
    workspace.write("in/deep.xml", "<any><a><b><c/></b></a></any>");

    Workspace.Run run = workspace.xsdc("validate --limit depth=2 ~/in");

    assertThat(run).isEqualTo(validate("--limit depth=2 ~/in"));
    assertThat(run.out()).contains("0 valid, 3 invalid, 1 not checked");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesAReportThroughALinkOrAPipe() throws Exception {
    workspace.write("real.txt", "old");
    Files.createSymbolicLink(workspace.file("link"), workspace.file("real.txt"));
    Path pipe = workspace.file("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isEqualTo(0);
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();

    try {
      validate("--output ~/link ~/good.xml");
      validate("--output ~/pipe ~/good.xml");

      assertThat(Files.readString(workspace.file("real.txt"))).contains("is valid");
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.inputReader().readLine()).contains("is valid");
    } finally {
      reader.destroy();
    }
  }

  @Test
  void readsADtdOnlyWhenAskedTo() throws IOException {
    workspace.write("parts/n.dtd", "<!ENTITY five SYSTEM 'five.txt'>");
    workspace.write("parts/five.txt", "5");
    workspace.write("local.xml", "<!DOCTYPE n SYSTEM 'parts/n.dtd'><n>&five;</n>");

    assertThat(workspace.xsdc("validate -s ~/order.xsd ~/local.xml").out()).contains("--load-dtd");
    assertThat(workspace.xsdc("validate -s ~/order.xsd --load-dtd ~/local.xml").status())
        .isEqualTo(0);
  }

  @Test
  void findsADtdThroughACatalog() throws IOException {
    workspace.write("n.dtd", "<!ENTITY five '5'>");
    workspace.write(
        "map.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><public publicId='-//N' uri='n.dtd'/></catalog>");
    workspace.write("far.xml", "<!DOCTYPE n PUBLIC '-//N' 'urn:far:n.dtd'><n>&five;</n>");
    String command = "validate -s ~/order.xsd --load-dtd ~/far.xml";

    Workspace.Run unmapped = workspace.xsdc(command);

    assertThat(unmapped.status()).isEqualTo(1);
    assertThat(unmapped.err()).contains("the DTD urn:far:n.dtd is not read");
    assertThat(workspace.xsdc(command + " --catalog ~/map.xml").status()).isEqualTo(0);
  }

  @Test
  void givesNoVerdictWithoutADtdThatItWasAskedToRead() throws IOException {
    workspace.write("lost.xml", "<!DOCTYPE n SYSTEM 'none.dtd'><n>5</n>");

    Workspace.Run run = workspace.xsdc("validate -s ~/order.xsd --load-dtd ~/lost.xml");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("none.dtd: no such file");
  }

  @Test
  void givesThePartsOfAnErrorInJson() {
    assertThat(
            workspace.xsdc("validate -s ~/order.xsd -f json ~/bad.xml").out().replaceAll("\\s", ""))
        .contains(
            "\"details\":{\"name\":[\"n\"],\"value\":[\"10\"],\"facet\":[\"maxInclusive\"],\"bound\":[\"9\"]}");
  }
}

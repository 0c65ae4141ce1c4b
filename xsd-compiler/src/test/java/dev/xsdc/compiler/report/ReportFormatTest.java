package dev.xsdc.compiler.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import dev.xsdc.compiler.diagnostic.Location;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ReportFormatTest {
  private static final String AWKWARD =
      "\"}]\\u0041 </failure>]]>&\n\033[2J" + (char) 0x202E + (char) 0xD800 + "é";

  private static final List<DocumentReport> REPORTS =
      List.of(
          new DocumentReport(
              "good.xml",
              Path.of("good.xml"),
              Verdict.VALID,
              List.of(),
              List.of(),
              false,
              Duration.ofMillis(1200)),
          new DocumentReport(
              AWKWARD,
              Path.of("a b/c:#d.xml"),
              Verdict.INVALID,
              List.of(
                  new Finding(
                      3, 7, AWKWARD, "cvc-x", AWKWARD, new Location(AWKWARD, 5, 0), Map.of())),
              List.of(),
              false,
              Duration.ofMillis(5)),
          new DocumentReport(
              "<stdin>",
              null,
              Verdict.NOT_CHECKED,
              List.of(Finding.at(-1, -1, "xsdc-limit", "{0}")),
              List.of(),
              false,
              Duration.ZERO),
          new DocumentReport(
              "in put.zip!/a.xml",
              null,
              Verdict.VALID,
              List.of(),
              List.of(Finding.at(1, 2, "xsdc-schema-hint", "gone")),
              false,
              Duration.ZERO));

  /** The value at a path such as {@code runs/0/tool}. */
  private static JsonElement at(ReportFormat format, String path) {
    JsonReader reader = new JsonReader(new StringReader(format.render(REPORTS)));
    reader.setStrictness(Strictness.STRICT);
    JsonElement value = JsonParser.parseReader(reader);
    for (String step : path.split("/", -1)) {
      value =
          value.isJsonArray()
              ? value.getAsJsonArray().get(Integer.parseInt(step))
              : value.getAsJsonObject().get(step);
    }
    return value;
  }

  @ParameterizedTest
  @EnumSource
  void nothingReachesATerminalAsACommand(ReportFormat format) {
    assertThat(format.render(REPORTS).replace("\n", ""))
        .doesNotContainMatch("[\\p{Cc}\\p{Cf}\\p{Cs}]");
  }

  @Test
  void jsonKeepsAnyText() {
    assertThat(at(ReportFormat.JSON, "documents/1/file").getAsString()).isEqualTo(AWKWARD);
    assertThat(at(ReportFormat.JSON, "documents/1/errors/0/message").getAsString())
        .isEqualTo(AWKWARD);
  }

  @ParameterizedTest
  @CsvSource({
    "JSON, documents/0/valid, true",
    "JSON, documents/1/errors/0/column, 7",
    "JSON, documents/1/errors/0/schemaLine, 5",
    "JSON, documents/2/valid, false",
    "JSON, documents/2/checked, false",
    "JSON, documents/3/warnings/0/message, gone",
    "SARIF, runs/0/results/1/locations/0/physicalLocation/artifactLocation/uri, stdin",
    "SARIF, runs/0/results/2/locations/0/physicalLocation/artifactLocation/uri, in%20put.zip!/a.xml",
    "SARIF, runs/0/results/2/level, warning",
    "SARIF, version, 2.1.0",
    "SARIF, runs/0/invocations/0/executionSuccessful, false",
    "SARIF, runs/0/tool/driver/rules/0/id, cvc-x",
    "SARIF, runs/0/results/0/locations/0/physicalLocation/region/startLine, 3",
    "SARIF, runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri, a%20b/c%3A%23d.xml",
    "SARIF, runs/0/results/1/message/text, {{0}}"
  })
  void hasTheMember(ReportFormat format, String path, String value) {
    assertThat(at(format, path).getAsString()).isEqualTo(value);
  }

  @Test
  void junitTellsFailuresFromErrors() throws Exception {
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(ReportFormat.JUNIT.render(REPORTS))));

    assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(4);
    assertThat(xml.getDocumentElement().getAttribute("time")).isEqualTo("1.205");
    assertThat(((Element) xml.getElementsByTagName("testcase").item(1)).getAttribute("time"))
        .isEqualTo("0.005");
    assertThat(xml.getElementsByTagName("system-err").item(0).getTextContent()).contains("gone");
    assertThat(((Element) xml.getElementsByTagName("failure").item(0)).getAttribute("message"))
        .isEqualTo(Escapes.visible(AWKWARD));
    assertThat(((Element) xml.getElementsByTagName("error").item(0)).getAttribute("type"))
        .isEqualTo("xsdc-limit");
  }

  @Test
  void textHasOneLineForEachPart() {
    assertThat(ReportFormat.TEXT.render(REPORTS).lines().skip(3).toList())
        .containsExactly(
            "<stdin>: error: {0} [xsdc-limit]",
            "in put.zip!/a.xml:1:2: warning: gone [xsdc-schema-hint]",
            "4 documents: 2 valid, 1 invalid, 1 not checked")
        .inOrder();
  }
}

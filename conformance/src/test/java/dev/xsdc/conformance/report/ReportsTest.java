package dev.xsdc.conformance.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportsTest {
  private static final String AWKWARD = "=<b>\"a\",\n\u001b[2J&";

  private final Run run =
      new Run(
          "Title",
          List.of(
              new TestResult("set", "one", "one.xml", Outcome.PASS, ""),
              new TestResult("set", "two", "two.xml", Outcome.FAIL, AWKWARD),
              new TestResult("set", "three", "three.xml", Outcome.SKIP, "needs a clock"),
              new TestResult("set", "four", "four.xml", Outcome.ERROR, "crash")),
          new KnownFailures(Map.of("set/four", "listed", "set/gone", "listed")));

  @Test
  void textStaysTextInEveryFormat() {
    assertThat(TextReport.render(run, false)).contains(": =<b>\"a\",<U+000A><U+001B>[2J&\n");
    assertThat(CsvReport.render(run)).contains(",\"'=<b>\"\"a\"\",<U+000A><U+001B>[2J&\",\r\n");
    assertThat(HtmlReport.render(run)).contains("<dd>=&lt;b&gt;&quot;a&quot;,&lt;U+000A&gt;");
    assertThat(
            JsonParser.parseString(JsonReport.render(run))
                .getAsJsonObject()
                .getAsJsonArray("tests")
                .get(1)
                .getAsJsonObject()
                .get("detail")
                .getAsString())
        .isEqualTo(TextReport.visible(AWKWARD));
  }

  @Test
  void skipsAreCountedByReasonAndNotAsRun() {
    assertThat(TextReport.render(run, false))
        .endsWith(
            """
              skipped 1: needs a clock
            Title: 4 tests: 1 pass (33.33%), 1 fail, 1 error, 1 skip
            """);
  }

  @Test
  void anErrorIsNeverAKnownFailure() {
    assertThat(run.unexpected().stream().map(TestResult::name)).containsExactly("two", "four");
  }

  @Test
  void aListedTestMustExistIfAllRan() {
    assertThat(run.stale(true)).containsExactly("set/gone");
    assertThat(run.stale(false)).isEmpty();
  }
}

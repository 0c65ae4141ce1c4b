package dev.xsdc.conformance.xpath;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.conformance.report.TestResult;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class XPathCommandTest {
  @Test
  void reportsTheOutcomeThatEachCaseIsNamedFor() throws IOException, URISyntaxException {
    Path catalog = Path.of(XPathCommandTest.class.getResource("catalog.xml").toURI());
    List<TestResult> results = XPathCommand.run(XPathCase.readAll(catalog));

    assertThat(results).hasSize(20);
    for (TestResult result : results) {
      assertWithMessage(result.toString())
          .that(result.name())
          .startsWith(result.outcome().name().toLowerCase(Locale.ROOT) + "-");
    }
  }
}

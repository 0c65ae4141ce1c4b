package dev.xsdc.conformance;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XsdCommandTest {
  private static final Path SUITE = Invocation.sample("");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1.0, Pass", "1.1, Fail"})
  void judgesEachKindOfTest(String version, String repeatsInAll) throws IOException {
    Invocation run = Invocation.of("xsd", "-s", SUITE, "-V", version, "--reports", folder);

    assertThat(run.status()).isEqualTo(0);
    List<String> outcomes =
        Files.readAllLines(folder.resolve("results.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(cells -> cells[1] + " " + cells[3])
            .toList();
    assertThat(outcomes)
        .containsAtLeast(
            "count/schema Pass",
            "count/good Pass",
            "count/bad Pass",
            "count/hinted Pass",
            "count/undeclared Pass",
            "count/open Skip",
            "count/mislabelled Fail",
            "count/absent Error",
            "all/byVersion Pass",
            "allAgain/invalidAlways " + repeatsInAll,
            "builtInOnly/hinted Pass")
        .inOrder();
    assertThat(outcomes.contains("count/only11 Pass")).isEqualTo(version.equals("1.1"));
  }

  @Test
  void selectsByGroupNameAndNumber() {
    assertThat(schemas("-g", "allAgain", "-g", "count").out()).contains(": 2 tests");
    assertThat(schemas("-n", "byVersion").out()).contains(": 1 tests");
    assertThat(schemas("-m", "2").out()).contains(": 2 tests");
    assertThat(schemas("-n", "nothing").status()).isEqualTo(2);
  }

  @Test
  void expectPassFailsOnAFailure() {
    assertThat(schemas("--expect-pass").status()).isEqualTo(1);
    assertThat(schemas("--expect-pass", "-g", "count").status()).isEqualTo(0);
  }

  @Test
  void knownFailuresMustBeExact() throws IOException {
    String failing = "# Wrong in 1.1.\nsample/allAgain/invalidAlways\n";
    assertThat(withKnown(failing).status()).isEqualTo(0);
    assertThat(withKnown("").status()).isEqualTo(1);
    Invocation stale = withKnown(failing + "sample/count/schema\n");
    assertThat(stale.status()).isEqualTo(1);
    assertThat(stale.out()).contains("did not fail: sample/count/schema");
    assertThat(withKnown("sample/allAgain/invalidAlways\n").err()).contains("needs a reason");
  }

  @Test
  void saysThatTheSuiteIsMissing() {
    Invocation run = Invocation.of("xsd", "-s", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: no such file: ");
  }

  private Invocation withKnown(String text) throws IOException {
    return schemas("--known-failures", Files.writeString(folder.resolve("known.txt"), text));
  }

  private static Invocation schemas(Object... options) {
    return Invocation.of(
        Stream.concat(Stream.of("xsd", "-s", SUITE, "--schemas-only"), Stream.of(options))
            .toArray());
  }
}

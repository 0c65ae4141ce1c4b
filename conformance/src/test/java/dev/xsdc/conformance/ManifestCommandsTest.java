package dev.xsdc.conformance;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestCommandsTest {
  private static final Path MANIFEST = Invocation.sample("manifest.tsv");

  @Test
  void checksEveryRow() {
    Invocation run = Invocation.of("manifest", MANIFEST, "--expect-pass");
    assertThat(run.out()).contains("5 tests: 5 pass");
    assertThat(run.status()).isEqualTo(0);
  }

  @Test
  void mutantsAreRepeatableAndAgreeWithXerces() {
    Object[] arguments = {"mutants", MANIFEST, "-n", "good", "--count", 30, "-v"};
    String report = Invocation.of(arguments).out();
    assertThat(report).contains("30 tests: 30 pass");
    assertThat(report).contains("xsdc found invalid");
    assertThat(Invocation.of(arguments).out()).isEqualTo(report);
  }

  @Test
  void pointsAtAFaultyRow(@TempDir Path folder) throws IOException {
    Path manifest =
        Files.writeString(
            folder.resolve("m.tsv"), Files.readString(MANIFEST).replace("\tinvalid", "\tbad"));
    Invocation run = Invocation.of("manifest", manifest);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("m.tsv:4: the expected verdict must be valid or invalid");
  }
}

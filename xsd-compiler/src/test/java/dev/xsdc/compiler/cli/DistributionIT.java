package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the distribution, and runs its launcher. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String NAME = "xsdc-" + System.getProperty("xsdc.version");
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private Path home;

  @BeforeEach
  void unpack() throws Exception {
    environment.putAll(new Workspace(folder).environment);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XSDC_ARCHIVE", "off");
    Path place = Files.createDirectory(folder.resolve("my tools"));
    run(0, "tar", "-xzf", TARGET.resolve(NAME + ".tar.gz").toString(), "-C", place.toString());
    home = place.resolve(NAME);
  }

  private String run(int status, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", output).that(process.waitFor()).isEqualTo(status);
    return output;
  }

  private String validate(Path launcher, String file, int status) throws Exception {
    return run(status, launcher.toString(), "validate", "--schema", "order.xsd", file);
  }

  @Test
  void worksThroughLinksAndWithSpaces() throws Exception {
    Path links = Files.createDirectory(folder.resolve("my links"));
    Files.createSymbolicLink(links.resolve("near"), links.relativize(home.resolve("bin/xsdc")));
    Path far = Files.createSymbolicLink(folder.resolve("far"), links.resolve("near"));
    Files.copy(folder.resolve("bad.xml"), folder.resolve("my *.xml"));

    assertThat(validate(far, "my *.xml", 1)).startsWith("my *.xml:2:");
  }

  @Test
  @Timeout(300)
  void makesAClassArchiveOnFirstUse() throws Exception {
    environment.remove("XSDC_ARCHIVE");
    // Java 17 archives no class from a path that an address must escape.
    Path launcher = Files.move(home, folder.resolve(NAME)).resolve("bin/xsdc");
    String first = validate(launcher, "good.xml", 0);
    while (inCache(".jsa").isEmpty() || !inCache(".draft").isEmpty()) {
      Thread.sleep(100);
    }

    assertThat(validate(launcher, "good.xml", 0)).isEqualTo(first);
    environment.put("XSDC_OPTS", "-Xlog:class+load");
    assertThat(
            validate(launcher, "good.xml", 0)
                .lines()
                .filter(line -> line.contains(".Scanner "))
                .findAny()
                .orElseThrow())
        .endsWith("shared objects file");

    environment.remove("XSDC_OPTS");
    Path archive = inCache(".jsa").get(0);
    Files.delete(archive);
    Files.writeString(archive, "damaged");
    assertThat(validate(launcher, "good.xml", 0)).isEqualTo(first);
  }

  private List<Path> inCache(String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.filter(file -> file.toString().endsWith(suffix)).toList();
    }
  }

  @Test
  void saysWhereItLookedForJava() throws Exception {
    environment.put("JAVA_HOME", folder.toString());

    assertThat(validate(home.resolve("bin/xsdc"), "good.xml", 2)).contains("not in " + folder);
  }

  @Test
  void completesInBash() throws Exception {
    String script =
        """
        . "$0"; COMP_WORDS=(xsdc validate --load); COMP_CWORD=2; COMP_LINE="${COMP_WORDS[*]}"
        _complete_xsdc 2>/dev/null; echo "${COMPREPLY[@]}"
        """;
    Path completion = home.resolve("share/bash-completion/completions/xsdc");

    assertThat(run(0, "bash", "-c", script, completion.toString()).strip()).isEqualTo("--load-dtd");
  }

  @Test
  void theZipHasTheSameFiles() throws IOException {
    try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile());
        Stream<Path> files = Files.walk(home)) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList())
          .containsExactlyElementsIn(
              files
                  .filter(Files::isRegularFile)
                  .map(f -> NAME + "/" + home.relativize(f))
                  .toList());
    }
  }
}

package dev.xsdc.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A copy of the example, which a real Gradle builds with the plugin under test. */
final class Build {
  private static final Path REPOSITORY = Path.of(System.getProperty("it.repository"));
  private static final Path HOME = Path.of("target/gradle-home").toAbsolutePath();

  private final Path folder;

  Build(Path folder) throws IOException {
    this.folder = folder;
    Path example = Path.of("../examples/gradle");
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path name = example.relativize(file);
        if (!name.startsWith("build") && !name.startsWith(".gradle")) {
          write(name.toString(), Files.readString(file));
        }
      }
    }
  }

  /**
   * Gives Gradle a home of its own, in which every repository but the local ones is switched off.
   */
  static void prepare() throws IOException {
    String version = System.getProperty("it.version");
    Path marker =
        Files.createDirectories(REPOSITORY.resolve("dev/xsdc/dev.xsdc.gradle.plugin/" + version));
    Files.copy(
        Path.of("marker/pom.xml"),
        marker.resolve("dev.xsdc.gradle.plugin-" + version + ".pom"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.createDirectories(HOME);
    Files.writeString(
        HOME.resolve("gradle.properties"),
        "org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC\norg.gradle.daemon.idletimeout=60000\n");
    Files.writeString(
        HOME.resolve("init.gradle"),
        """
        def local = { repositories ->
          repositories.clear()
          repositories.mavenLocal { url = uri('%s') }
          repositories.mavenLocal { name = 'outer'; url = uri('%s') }
        }
        settingsEvaluated { local(it.pluginManagement.repositories) }
        afterProject { local(it.repositories) }
        """
            .formatted(
                REPOSITORY.toUri(), Path.of(System.getProperty("it.outerRepository")).toUri()));
  }

  /** Stops the daemon of that home, and no other. */
  static void stop() throws IOException, InterruptedException {
    gradle(HOME, List.of("--stop")).waitFor();
  }

  Path file(String path) {
    return folder.resolve(path);
  }

  void write(String path, String text) throws IOException {
    Files.createDirectories(file(path).getParent());
    Files.writeString(file(path), text);
  }

  void append(String path, String text) throws IOException {
    Files.writeString(file(path), text, StandardOpenOption.APPEND);
  }

  void edit(String path, String from, String to) throws IOException {
    String text = Files.readString(file(path));
    assertThat(text).contains(from);
    write(path, text.replace(from, to));
  }

  String succeeds(String... arguments) throws IOException, InterruptedException {
    return run(0, arguments);
  }

  String fails(String... arguments) throws IOException, InterruptedException {
    return run(1, arguments);
  }

  /** Every build uses the configuration cache, and fails on anything that Gradle deprecates. */
  private String run(int status, String... arguments) throws IOException, InterruptedException {
    List<String> all =
        new ArrayList<>(List.of("--console=plain", "--configuration-cache", "--warning-mode=fail"));
    all.addAll(List.of(arguments));
    Process process = gradle(folder, all);
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage("%s", log).that(process.waitFor()).isEqualTo(status);
    return log;
  }

  private static Process gradle(Path folder, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("gradle", "gradle")));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("GRADLE_USER_HOME", HOME.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("no_proxy", "127.0.0.1");
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }
}

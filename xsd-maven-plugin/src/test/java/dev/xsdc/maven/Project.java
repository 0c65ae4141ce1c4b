package dev.xsdc.maven;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A Maven project in a temporary folder, which a real Maven builds with the plugin under test. */
final class Project {
  /** What one run of Maven did. */
  record Build(int status, String log) {}

  private final Path folder;

  Project(Path folder) {
    this.folder = folder;
  }

  Path file(String path) {
    return folder.resolve(path);
  }

  void write(String path, String text) throws IOException {
    Files.createDirectories(file(path).getParent());
    Files.writeString(file(path), text);
  }

  void copyFolder(Path source, String target) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(Path.of(target).resolve(source.relativize(file)).toString(), Files.readString(file));
      }
    }
  }

  /** Adds the files of a project under {@code src/it}, beside the parent that they all share. */
  void copy(String fixture) throws IOException {
    copyFolder(Path.of("src/it", fixture), "");
    write(
        "parent/pom.xml",
        Files.readString(Path.of("src/it/parent.xml"))
            .replace("@version@", System.getProperty("it.version"))
            .replace(
                "@outerRepository@",
                Path.of(System.getProperty("it.outerRepository")).toUri().toString()));
  }

  void edit(String path, String from, String to) throws IOException {
    String text = Files.readString(file(path));
    assertThat(text).contains(from);
    write(path, text.replace(from, to));
  }

  /** Runs a build that must pass, and returns its log. */
  String succeeds(String... arguments) throws IOException, InterruptedException {
    Build build = maven(arguments);
    assertWithMessage("%s", build.log()).that(build.status()).isEqualTo(0);
    return build.log();
  }

  /** Runs a build that must fail, and returns its log. */
  String fails(String... arguments) throws IOException, InterruptedException {
    Build build = maven(arguments);
    assertWithMessage("%s", build.log()).that(build.status()).isNotEqualTo(0);
    return build.log();
  }

  private Build maven(String... arguments) throws IOException, InterruptedException {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", script).toString());
    command.addAll(
        List.of(
            "--batch-mode",
            "--no-transfer-progress",
            "--lax-checksums",
            "-Dmaven.repo.local=" + System.getProperty("it.repository")));
    command.addAll(List.of(arguments));
    return run(command);
  }

  /** Runs a class with nothing on the class path but the folder and xsd-runtime. */
  String java(String classes, String mainClass, String... arguments) throws Exception {
    Path runtime =
        Path.of(CompiledSchema.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "--limit-modules",
            "java.xml",
            "-cp",
            classes + File.pathSeparator + runtime,
            mainClass));
    command.addAll(List.of(arguments));
    return run(command).log().strip();
  }

  private Build run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("no_proxy", "127.0.0.1");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, quick) -> own + " " + quick);
    Process process = builder.start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Build(process.waitFor(), log);
  }

  /** When each file below the path was last written. */
  Map<Path, FileTime> times(String path) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> files = Files.walk(file(path))) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }
}

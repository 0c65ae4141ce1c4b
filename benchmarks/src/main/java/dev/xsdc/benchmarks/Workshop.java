package dev.xsdc.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Generates the validators that are measured, each once in a run. */
final class Workshop {
  static final String CLASS_NAME = "measured.Validator";

  final Path corpus;
  final Path folder;
  private final Path compiler;
  private final Map<String, Double> buildSeconds = new HashMap<>();

  Workshop(Path corpus, Path compiler, Path folder) throws IOException {
    // Xerces reads a schema twice if it meets one path with and without "..".
    this.corpus = corpus.toAbsolutePath().normalize();
    this.compiler = compiler;
    this.folder = Files.createDirectories(folder).toAbsolutePath();
  }

  CorpusSet set(String name) throws IOException {
    return CorpusSet.read(corpus, name);
  }

  /** A set without documents, for a schema of our own. */
  CorpusSet own(String name, String schema) throws IOException {
    return new CorpusSet(
        name, "1.1", Files.writeString(folder.resolve(name + ".xsd"), schema), null, List.of());
  }

  CorpusSet synthetic() throws IOException {
    try (InputStream schema = requireNonNull(Workshop.class.getResourceAsStream("synthetic.xsd"))) {
      return own("synthetic", new String(schema.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** The jar of a set's validator. */
  Path build(CorpusSet set) throws IOException, InterruptedException {
    Path jar = jar(folder, set.name());
    if (!buildSeconds.containsKey(set.name())) {
      Files.deleteIfExists(jar);
      buildSeconds.put(set.name(), generate(set, "--jar", jar));
    }
    return jar;
  }

  /** How long generation and javac took together, in a 1 GB heap. */
  double buildSeconds(CorpusSet set) throws IOException, InterruptedException {
    build(set);
    return requireNonNull(buildSeconds.get(set.name()));
  }

  long sourceBytes(CorpusSet set) throws IOException, InterruptedException {
    Path sources = folder.resolve(set.name());
    generate(set, "--out", sources);
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  private double generate(CorpusSet set, String option, Path output)
      throws IOException, InterruptedException {
    List<String> command =
        Processes.java(
            "-Xmx1g",
            "-jar",
            compiler,
            "generate",
            "--class",
            CLASS_NAME,
            option,
            output,
            "--xsd-version",
            set.version(),
            set.schema());
    if (set.catalog() != null) {
      command.addAll(List.of("--catalog", set.catalog().toString()));
    }
    return Processes.run(command).seconds();
  }

  static Path jar(Path folder, String name) {
    return folder.resolve(name + ".jar");
  }

  /** Loads a validator, which stays loaded for the life of the process. */
  static CompiledSchema load(Path jar) throws IOException, ReflectiveOperationException {
    ClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, Workshop.class.getClassLoader());
    return (CompiledSchema) loader.loadClass(CLASS_NAME).getMethod("schema").invoke(null);
  }
}

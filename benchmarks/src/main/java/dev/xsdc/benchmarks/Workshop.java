package dev.xsdc.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates the validators that are measured, each once in a run. */
final class Workshop {
  static final String CLASS_NAME = "measured.Validator";

  final Path corpus;
  final Path folder;
  final Path compiler;

  /** Whether a validator from an earlier run will do. */
  private final boolean reuses;

  private final Map<String, Double> buildSeconds = new HashMap<>();

  Workshop(Path corpus, Path compiler, Path folder, boolean reuses) throws IOException {
    this.reuses = reuses;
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
    return own("synthetic", resource("synthetic.xsd"));
  }

  static String resource(String name) throws IOException {
    try (InputStream text = requireNonNull(Workshop.class.getResourceAsStream(name))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The jar of a set's validator. */
  Path build(CorpusSet set) throws IOException, InterruptedException {
    Path jar = jar(folder, set.name());
    if (!buildSeconds.containsKey(set.name()) && !(reuses && Files.exists(jar))) {
      Files.deleteIfExists(jar);
      buildSeconds.put(set.name(), generate(set, jar));
    }
    return jar;
  }

  /** How long generation and javac took together, in a 1 GB heap. */
  double buildSeconds(CorpusSet set) throws IOException, InterruptedException {
    build(set);
    return buildSeconds.getOrDefault(set.name(), Double.NaN);
  }

  long sourceBytes(CorpusSet set) throws IOException, InterruptedException {
    Path sources = folder.resolve(set.name());
    build(set);
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  /** Writes the sources and the jar. */
  private double generate(CorpusSet set, Path jar) throws IOException, InterruptedException {
    List<String> command =
        Processes.java(
            "-Xmx1g",
            "-jar",
            compiler,
            "generate",
            "--class",
            CLASS_NAME,
            "--jar",
            jar,
            "--out",
            folder.resolve(set.name()),
            "--xsd-version",
            set.version(),
            set.schema());
    if (set.catalog() != null) {
      command.addAll(List.of("--catalog", set.catalog().toString()));
    }
    return Processes.run(command).seconds();
  }

  /** A class path with the class {@link OneDocument} alone, and then these jars. */
  String classPath(Path... jars) throws IOException {
    Path launcher = folder.resolve("one-document.jar");
    String entry = OneDocument.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(launcher));
        InputStream bytes = requireNonNull(OneDocument.class.getResourceAsStream("/" + entry))) {
      jar.putNextEntry(new JarEntry(entry));
      bytes.transferTo(jar);
    }
    return Stream.concat(Stream.of(launcher), Stream.of(jars))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** A path in the folder at which there is nothing, not even from an earlier run. */
  Path vacant(String name) throws IOException {
    Path path = folder.resolve(name);
    if (Files.exists(path)) {
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    return path;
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

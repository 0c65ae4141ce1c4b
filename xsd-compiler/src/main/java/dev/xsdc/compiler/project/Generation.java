package dev.xsdc.compiler.project;

import dev.xsdc.compiler.output.SavedResult;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.source.Dependency;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The record of the last attempt to generate a validator.
 *
 * @param execution the execution of the goal that made it
 * @param sourceRoot where its files are
 * @param key stands for the orders that the compiler was given
 * @param dependencies the schema documents that were read and the files written
 * @param warnings as they were printed
 */
record Generation(
    ValidatorName name,
    String execution,
    Path sourceRoot,
    String key,
    List<Dependency> dependencies,
    String warnings) {
  private static final String SUFFIX = ".generated";
  private static final String NAME = "name";
  private static final String EXECUTION = "execution";
  private static final String SOURCE_ROOT = "sourceRoot";
  private static final String WARNINGS = "warnings";

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The undamaged records in the folder. */
  static List<Generation> readAll(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(SUFFIX))
          .sorted()
          .flatMap(file -> SavedResult.read(file).stream())
          .map(
              saved ->
                  new Generation(
                      new ValidatorName(saved.text(NAME)),
                      saved.text(EXECUTION),
                      folder.resolve(saved.text(SOURCE_ROOT)).normalize(),
                      saved.key(),
                      saved.dependencies(),
                      saved.text(WARNINGS)))
          .toList();
    }
  }

  boolean isCurrent(String key) {
    return this.key.equals(key) && dependencies.stream().allMatch(Dependency::isCurrent);
  }

  void save(Path folder) throws IOException {
    // Relative, so that a copy of the project never takes the files of the original for its own.
    Path root =
        Objects.equals(folder.getRoot(), sourceRoot.getRoot())
            ? folder.relativize(sourceRoot)
            : sourceRoot;
    Map<String, byte[]> contents =
        Map.of(
            NAME,
            bytes(name.qualified()),
            EXECUTION,
            bytes(execution),
            SOURCE_ROOT,
            bytes(root.toString()),
            WARNINGS,
            bytes(warnings));
    new SavedResult(key, dependencies, contents).write(folder.resolve(name + SUFFIX));
  }

  void forget(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(name + SUFFIX));
  }
}

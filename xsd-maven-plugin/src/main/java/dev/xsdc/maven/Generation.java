package dev.xsdc.maven;

import dev.xsdc.compiler.output.SavedResult;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.source.Dependency;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The record of the last attempt to generate a validator.
 *
 * @param execution the execution of the goal that made it
 * @param sourceRoot where its files are
 * @param result its dependencies are the schema documents that were read and the files written
 */
record Generation(ValidatorName name, String execution, Path sourceRoot, SavedResult result) {
  private static final String SUFFIX = ".generated";
  private static final String NAME = "name";
  private static final String EXECUTION = "execution";
  private static final String SOURCE_ROOT = "sourceRoot";

  static Generation of(
      ValidatorName name,
      String execution,
      Path sourceRoot,
      String key,
      List<Dependency> dependencies) {
    Map<String, byte[]> contents =
        Map.of(
            NAME,
            bytes(name.qualified()),
            EXECUTION,
            bytes(execution),
            SOURCE_ROOT,
            bytes(sourceRoot.toString()));
    return new Generation(
        name, execution, sourceRoot, new SavedResult(key, dependencies, contents));
  }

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
                      Path.of(saved.text(SOURCE_ROOT)),
                      saved))
          .toList();
    }
  }

  void save(Path folder) throws IOException {
    result.write(folder.resolve(name + SUFFIX));
  }

  void forget(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(name + SUFFIX));
  }
}

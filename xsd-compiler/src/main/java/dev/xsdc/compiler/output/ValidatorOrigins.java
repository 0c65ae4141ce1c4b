package dev.xsdc.compiler.output;

import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.Uris;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The record, in a source root, of the schema that each validator was made from. A build file lists
 * all validators at once; a command names one, and this is how it tells a rename from an addition.
 */
public final class ValidatorOrigins {
  private static final String FILE_NAME = ".xsdc-validators";

  private final Path root;

  public ValidatorOrigins(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /**
   * Records a validator that has been written, deletes those that were made in the same way, and
   * brings the index of providers up to date.
   *
   * @return their names
   */
  public List<ValidatorName> replaceOthers(ValidatorName name, Recipe recipe) throws IOException {
    String origin = origin(recipe);
    return FolderLock.run(
        root,
        () -> {
          Map<String, String> origins = read();
          origins.remove(name.qualified());
          List<ValidatorName> replaced = new ArrayList<>();
          for (String other : List.copyOf(origins.keySet())) {
            if (origins.remove(other, origin)) {
              ValidatorName old = new ValidatorName(other);
              if (!new SourceFolder(root).deleteWhileLocked(old).isEmpty()) {
                replaced.add(old);
              }
            }
          }
          origins.put(name.qualified(), origin);
          write(origins);
          ProviderIndex.write(root, new SourceFolder(root).validators());
          return replaced;
        });
  }

  /**
   * What makes one validator differ from another. Paths are relative, so that projects can move.
   */
  private String origin(Recipe recipe) {
    List<Object> parts =
        List.of(
            recipe.schemas().stream().map(SchemaInput::uri).map(this::place).sorted().toList(),
            recipe.options().catalogs().stream().map(this::place).toList(),
            recipe.options().withCatalogs(List.of()).withLimits(Map.of()));
    return Digests.of(parts.toString());
  }

  private String place(URI address) {
    Path file = Uris.file(address);
    return file == null || !Objects.equals(file.getRoot(), root.getRoot())
        ? address.toString()
        : root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** A line that is not understood is dropped, which at worst leaves a validator in place. */
  private Map<String, String> read() throws IOException {
    Map<String, String> origins = new TreeMap<>();
    Path file = root.resolve(FILE_NAME);
    if (Files.isRegularFile(file)) {
      for (String line :
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()) {
        String[] words = line.split(" ", -1);
        if (words.length == 2 && ValidatorName.isUsable(words[0])) {
          origins.put(words[0], words[1]);
        }
      }
    }
    return origins;
  }

  private void write(Map<String, String> origins) throws IOException {
    String text =
        origins.entrySet().stream()
            .map(origin -> origin.getKey() + " " + origin.getValue() + "\n")
            .collect(Collectors.joining());
    AtomicFiles.write(root.resolve(FILE_NAME), text.getBytes(StandardCharsets.UTF_8));
  }
}

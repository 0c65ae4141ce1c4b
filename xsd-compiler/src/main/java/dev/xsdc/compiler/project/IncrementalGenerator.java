package dev.xsdc.compiler.project;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.output.ProviderIndex;
import dev.xsdc.compiler.output.ProviderSource;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SourceFolder;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings the validators of one execution up to date, and touches nothing that already is. */
public final class IncrementalGenerator {
  /**
   * The folders of a goal.
   *
   * @param state holds the record of each validator
   * @param resources takes the index of all the validators that have a record
   * @param classes where the build compiles the generated sources to; null if the build tool itself
   *     removes the classes of a source that is gone
   */
  public record Folders(Path state, Path sources, Path resources, @Nullable Path classes) {
    public Folders {
      state = state.toAbsolutePath().normalize();
      sources = sources.toAbsolutePath().normalize();
    }
  }

  /**
   * Who generates. Several executions of a goal may share their folders.
   *
   * @param others the other executions, whose validators are theirs to remove
   */
  public record Execution(String id, Set<String> others) {}

  /** No recipe has this key, so the next build tries again. */
  private static final String FAILED = "";

  private final Folders folders;
  private final Execution execution;
  private final BuildLog log;
  private boolean changed;

  public IncrementalGenerator(Folders folders, Execution execution, BuildLog log) {
    this.folders = folders;
    this.execution = execution;
    this.log = log;
  }

  /** Whether any source file may have been written or deleted. */
  public boolean changedSources() {
    return changed;
  }

  /** Makes these the execution's validators, and then fails if any schema has errors. */
  public void generate(Map<ValidatorName, Recipe> wanted) throws IOException, BuildFailure {
    Map<ValidatorName, Recipe> due = new LinkedHashMap<>(wanted);
    for (Generation last : Generation.readAll(folders.state())) {
      Recipe recipe = wanted.get(last.name());
      if (recipe == null && execution.others().contains(last.execution())) {
        continue;
      }
      if (recipe == null || !last.sourceRoot().equals(folders.sources())) {
        remove(last);
      } else if (last.isCurrent(key(recipe))) {
        // A warning holds for as long as the validator does.
        log.messages(last.warnings());
        log.info(last.name() + " is up to date");
        due.remove(last.name());
        adopt(last);
      } else {
        log.forget(last.dependencies());
      }
    }
    List<String> failed = new ArrayList<>();
    for (Map.Entry<ValidatorName, Recipe> validator : due.entrySet()) {
      Compilation compilation = generate(validator.getKey(), validator.getValue());
      if (!compilation.succeeded()) {
        failed.add(log.tool().withAdvice(validator.getKey().qualified(), compilation.remedy()));
      }
    }
    writeIndex();
    if (!failed.isEmpty()) {
      throw new BuildFailure(
          "Not generated, because of the schema errors above: " + String.join(",\n", failed));
    }
  }

  private Compilation generate(ValidatorName name, Recipe recipe) throws IOException {
    Compilation compilation = recipe.generate(name.qualified());
    log.report(compilation);
    List<Dependency> dependencies = new ArrayList<>(compilation.dependencies());
    Map<String, String> sources =
        compilation.succeeded()
            ? ProviderSource.addTo(compilation, recipe.schemas(), name.qualified())
            : Map.of();
    sources.forEach(
        (path, text) ->
            dependencies.add(
                Dependency.of(
                    folders.sources().resolve(path).toUri(),
                    text.getBytes(StandardCharsets.UTF_8))));
    // The record goes first, so that no file is ever unaccounted for. It holds the digests of the
    // files, and so is not current until they are all in place.
    save(name, compilation.succeeded() ? key(recipe) : FAILED, dependencies, compilation.render());
    if (compilation.succeeded()) {
      changed = true;
      deleteClasses(new SourceFolder(folders.sources()).write(name, sources));
      log.info(
          "Generated "
              + name
              + " from "
              + recipe.schemas().stream().map(SchemaInput::name).collect(Collectors.joining(", ")));
    }
    return compilation;
  }

  private void writeIndex() throws IOException {
    List<ValidatorName> validators = new ArrayList<>();
    for (Generation generation : Generation.readAll(folders.state())) {
      if (!generation.key().equals(FAILED)) {
        validators.add(generation.name());
      }
    }
    ProviderIndex.write(folders.resources(), validators);
    if (validators.isEmpty() && changed && folders.classes() != null) {
      // Nothing will be copied over the index of an earlier build.
      ProviderIndex.write(folders.classes(), validators);
    }
  }

  /** The record names the files that were written by their addresses, and so holds only there. */
  private String key(Recipe recipe) {
    return recipe.key() + " " + folders.sources();
  }

  /** Takes over a validator that has moved here from an execution that is gone. */
  private void adopt(Generation last) throws IOException {
    if (!execution.others().contains(last.execution())) {
      save(last.name(), last.key(), last.dependencies(), last.warnings());
    }
  }

  private void save(ValidatorName name, String key, List<Dependency> dependencies, String warnings)
      throws IOException {
    new Generation(name, execution.id(), folders.sources(), key, dependencies, warnings)
        .save(folders.state());
  }

  private void remove(Generation last) throws IOException {
    log.forget(last.dependencies());
    changed = true;
    deleteClasses(new SourceFolder(last.sourceRoot()).delete(last.name()));
    last.forget(folders.state());
    log.info("Removed " + last.name() + " from " + last.sourceRoot());
  }

  /** The compiler plugin would leave these in the jar if no other source has changed. */
  private void deleteClasses(List<Path> deletedSources) throws IOException {
    Path classFolder = folders.classes();
    if (classFolder == null) {
      return;
    }
    for (Path source : deletedSources) {
      Path stem = classFolder.resolve(source.toString().replaceFirst("\\.java$", ""));
      Path folder = requireNonNull(stem.getParent());
      if (Files.isDirectory(folder)) {
        try (DirectoryStream<Path> classes =
            Files.newDirectoryStream(folder, stem.getFileName() + "{,$*}.class")) {
          for (Path file : classes) {
            Files.deleteIfExists(file);
          }
        }
      }
    }
  }
}

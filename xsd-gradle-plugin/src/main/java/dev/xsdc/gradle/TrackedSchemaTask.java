package dev.xsdc.gradle;

import dev.xsdc.compiler.batch.CacheFolder;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SavedResult;
import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.ValidatorSettings;
import dev.xsdc.compiler.source.Dependency;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.gradle.api.file.FileTree;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.work.DisableCachingByDefault;

/** A task that is up to date for as long as its schemas and settings are unchanged. */
@DisableCachingByDefault(because = "Each subclass decides")
public abstract class TrackedSchemaTask extends SchemaTask {
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  protected FileTree getSourceFiles() {
    return getSourceDirectory().getAsFileTree();
  }

  @Input
  protected String getValidatorSettings() {
    return getValidators().get().toString();
  }

  /**
   * The digest of every document that the compiler reads. An import may lead out of the source
   * directory, so only the compiler can tell which they are; its answer is kept while it holds.
   */
  @Input
  protected List<String> getDocumentDigests() {
    CacheFolder known = new CacheFolder(path(getWorkDirectory()).resolve("documents"));
    List<String> digests = new ArrayList<>();
    try {
      for (ValidatorSettings schema : schemasInUse()) {
        Recipe recipe = schemas().recipe(schema);
        SavedResult read = known.find(recipe.key()).orElse(null);
        if (read == null) {
          read = new SavedResult(recipe.key(), recipe.check().dependencies(), Map.of());
          known.keep(read);
        }
        read.dependencies().stream().map(Dependency::digest).forEach(digests::add);
      }
    } catch (IOException | BuildFailure e) {
      // This equals no earlier value, so the action runs; it meets the same fault and reports it.
      digests.add(UUID.randomUUID().toString());
    }
    return digests;
  }

  List<ValidatorSettings> schemasInUse() throws IOException, BuildFailure {
    return schemas().orTopLevel(getValidators().get(), "");
  }
}

package dev.xsdc.gradle;

import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SourceFolder;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.BuildLog;
import dev.xsdc.compiler.project.IncrementalGenerator;
import dev.xsdc.compiler.project.ProjectSchemas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.LocalState;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;

/** Generates a Java validator for each schema. */
@CacheableTask
public abstract class GenerateXsd extends TrackedSchemaTask {
  @Input
  @Optional
  public abstract Property<String> getPackageName();

  /** The project's group, from which the package is derived if none is named. */
  @Input
  protected abstract Property<String> getProjectGroup();

  /** Whether a folder without schemas is worth a warning. */
  @Input
  protected abstract Property<Boolean> getSchemasExpected();

  @OutputDirectory
  public abstract DirectoryProperty getOutputDirectory();

  @OutputDirectory
  public abstract DirectoryProperty getResourceDirectory();

  @LocalState
  protected Path getRecords() {
    return path(getWorkDirectory()).resolve("validators");
  }

  @Override
  void run(BuildLog log) throws IOException, BuildFailure {
    ProjectSchemas schemas = schemas();
    Map<ValidatorName, Recipe> wanted =
        schemas.validators(
            getValidators().get(), getPackageName().getOrNull(), getProjectGroup().get());
    if (wanted.isEmpty() && getSchemasExpected().get()) {
      schemas.warnOfNoSchema(log);
    }
    Path sources = path(getOutputDirectory());
    // What came from the build cache has no record, by which the generator would remove it.
    SourceFolder folder = new SourceFolder(sources);
    for (ValidatorName present : folder.validators()) {
      if (!wanted.containsKey(present)) {
        folder.delete(present);
      }
    }
    new IncrementalGenerator(
            new IncrementalGenerator.Folders(
                getRecords(), sources, path(getResourceDirectory()), null),
            new IncrementalGenerator.Execution(getName(), Set.of()),
            log)
        .generate(wanted);
  }
}

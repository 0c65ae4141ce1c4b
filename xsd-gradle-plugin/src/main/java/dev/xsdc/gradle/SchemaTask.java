package dev.xsdc.gradle;

import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.BuildLog;
import dev.xsdc.compiler.project.ProjectSchemas;
import dev.xsdc.compiler.project.ValidatorSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** What all tasks share: the options of the compiler, and the way to find schemas. */
@DisableCachingByDefault(because = "Each subclass decides")
public abstract class SchemaTask extends DefaultTask {
  @Input
  public abstract Property<String> getXsdVersion();

  @Input
  public abstract Property<Boolean> getLenient();

  @Input
  public abstract ListProperty<String> getCatalogs();

  @Input
  public abstract MapProperty<String, Integer> getLimits();

  @Internal
  public abstract DirectoryProperty getSourceDirectory();

  /** The jars and folders in which {@code classpath:} locations are looked for. */
  @Internal
  public abstract ConfigurableFileCollection getSchemaPath();

  @Internal
  protected abstract ListProperty<ValidatorSettings> getValidators();

  /** Where the task keeps what it knows of earlier builds. */
  @Internal
  protected abstract DirectoryProperty getWorkDirectory();

  abstract void run(BuildLog log) throws IOException, InterruptedException, BuildFailure;

  @TaskAction
  public final void execute() {
    try {
      run(new GradleLog(getLogger()));
    } catch (BuildFailure | JavacUnavailableException e) {
      throw new GradleException(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new GradleException(IoErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GradleException("Interrupted", e);
    }
  }

  /** Whether any location is in a dependency, which must then be built and resolved first. */
  boolean needsSchemaPath() {
    return Stream.concat(
            getCatalogs().get().stream(),
            getValidators().get().stream()
                .flatMap(each -> Stream.concat(each.schemas().stream(), each.catalogs().stream())))
        .anyMatch(ProjectSchemas::isInDependency);
  }

  final ProjectSchemas schemas() {
    Map<String, String> limits = new TreeMap<>();
    getLimits().get().forEach((name, value) -> limits.put(name, String.valueOf(value)));
    List<Path> classPath = getSchemaPath().getFiles().stream().map(File::toPath).toList();
    return new ProjectSchemas(
        path(getSourceDirectory()),
        classPath,
        getXsdVersion().get(),
        getLenient().get(),
        getCatalogs().get(),
        limits);
  }

  static Path path(DirectoryProperty folder) {
    return folder.get().getAsFile().toPath();
  }
}

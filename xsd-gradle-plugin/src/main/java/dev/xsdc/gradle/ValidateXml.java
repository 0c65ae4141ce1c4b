package dev.xsdc.gradle;

import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.BuildLog;
import dev.xsdc.compiler.project.DocumentCheck;
import dev.xsdc.compiler.project.ValidatorSettings;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileTree;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** Validates XML files of the project, and fails unless all are valid. */
@CacheableTask
public abstract class ValidateXml extends TrackedSchemaTask {
  @Internal
  public abstract DirectoryProperty getDocumentDirectory();

  @Internal
  public abstract ListProperty<String> getIncludes();

  @Internal
  public abstract ListProperty<String> getExcludes();

  @Input
  public abstract Property<String> getReportFormat();

  @Input
  public abstract Property<Boolean> getLoadDtd();

  @OutputFile
  public abstract RegularFileProperty getReportFile();

  /** The report names the files by their whole paths. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.ABSOLUTE)
  protected FileTree getDocuments() {
    List<String> includes = getIncludes().get();
    return getDocumentDirectory()
        .getAsFileTree()
        .matching(
            patterns -> {
              patterns.exclude(getExcludes().get());
              if (includes.isEmpty()) {
                patterns.include(
                    file ->
                        file.isDirectory()
                            || file.getName().toLowerCase(Locale.ROOT).endsWith(".xml"));
              } else {
                patterns.include(includes);
              }
            });
  }

  /** Whether the documents decide what else is read, so that the inputs are not all known. */
  boolean followsDocuments() {
    return schema().schemas().isEmpty() || getLoadDtd().get();
  }

  private ValidatorSettings schema() {
    return getValidators().get().get(0);
  }

  @Override
  List<ValidatorSettings> schemasInUse() {
    return schema().schemas().isEmpty() ? List.of() : List.of(schema());
  }

  @Override
  void run(BuildLog log) throws IOException, InterruptedException, BuildFailure {
    new DocumentCheck(
            schemas(),
            schema(),
            path(getWorkDirectory()).resolve("validators"),
            getReportFile().get().getAsFile().toPath(),
            getReportFormat().get(),
            getLoadDtd().get())
        .run(
            path(getDocumentDirectory()),
            getDocuments().getFiles().stream().map(File::toPath).toList(),
            log);
  }
}

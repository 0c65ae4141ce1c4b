package dev.xsdc.gradle;

import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.output.SourceFolder;
import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.GeneratedCodeNeeds;
import java.io.File;
import java.io.IOException;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.compile.JavaCompile;

/** Runs before javac, and says in one message why generated code would not compile. */
final class CompilationCheck implements Action<Task> {
  private final DirectoryProperty generated;
  private final String version;

  CompilationCheck(DirectoryProperty generated, String version) {
    this.generated = generated;
    this.version = version;
  }

  @Override
  public void execute(Task task) {
    JavaCompile javac = (JavaCompile) task;
    try {
      if (new SourceFolder(SchemaTask.path(generated)).validators().isEmpty()) {
        return;
      }
      GeneratedCodeNeeds.checkRuntime(
          javac.getClasspath().getFiles().stream().map(File::toPath).toList(),
          version,
          "  implementation(\"" + XsdcPlugin.RUNTIME + version + "\")");
      Integer release = javac.getOptions().getRelease().getOrNull();
      if (release != null) {
        GeneratedCodeNeeds.checkJava(
            release.toString(), "  options.release = " + GeneratedCodeNeeds.JAVA);
      } else {
        GeneratedCodeNeeds.checkJava(
            javac.getSourceCompatibility(),
            "  java { sourceCompatibility = JavaVersion.VERSION_%d }, with a toolchain at least as new"
                .formatted(GeneratedCodeNeeds.JAVA));
      }
    } catch (BuildFailure e) {
      throw new GradleException(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new GradleException(IoErrors.describe(e), e);
    }
  }
}

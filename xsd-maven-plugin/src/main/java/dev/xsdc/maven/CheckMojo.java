package dev.xsdc.maven;

import dev.xsdc.compiler.project.BuildFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Reports the errors in schemas, and generates nothing. */
// Maven sets the parameters before it calls execute().
@SuppressWarnings("NullAway.Init")
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMojo extends SchemaMojo {
  /**
   * The schemas to check, written as for the generate goal; className may be left out. By default,
   * each top-level schema in sourceDirectory.
   */
  @Parameter List<Validator> validators = List.of();

  /** The folder of the schemas. */
  @Parameter(defaultValue = "${project.basedir}/src/main/xsd")
  File sourceDirectory;

  @Override
  Path schemaFolder() {
    return sourceDirectory.toPath();
  }

  @Override
  void run(Problems problems) throws IOException, BuildFailure {
    projectSchemas().check(Validator.settings(validators), problems);
  }
}

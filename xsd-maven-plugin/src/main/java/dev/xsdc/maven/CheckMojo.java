package dev.xsdc.maven;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.output.Recipe;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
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
  void run(Problems problems) throws IOException, ConfigurationException, MojoFailureException {
    List<Validator> schemas =
        validators.isEmpty() ? TopLevelSchemas.find(schemaFolder(), "") : validators;
    if (schemas.isEmpty()) {
      getLog().warn("No <validator> is configured, and there is no schema in " + schemaFolder());
      return;
    }
    int failed = 0;
    for (Validator schema : schemas) {
      if (schema.schemas.isEmpty()) {
        throw new ConfigurationException(
            "each <validator> needs <schemas> with at least one <schema>");
      }
      Recipe recipe = recipe(schema);
      Compilation compilation = new SchemaCompiler(recipe.options()).check(recipe.schemas());
      problems.clear(compilation.dependencies());
      problems.report(compilation);
      failed += compilation.succeeded() ? 0 : 1;
    }
    String summary = "Schemas checked: " + schemas.size() + ", with errors: " + failed;
    if (failed > 0) {
      throw new MojoFailureException(summary);
    }
    getLog().info(summary);
  }
}

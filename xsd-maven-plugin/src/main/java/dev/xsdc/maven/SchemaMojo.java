package dev.xsdc.maven;

import dev.xsdc.compiler.batch.ExpandedNames;
import dev.xsdc.compiler.batch.Limits;
import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What all goals share: the options of the compiler, and the way to find schemas. */
// Maven sets the parameters before it calls execute().
@SuppressWarnings("NullAway.Init")
abstract class SchemaMojo extends AbstractMojo {
  /** Whether to do nothing. */
  @Parameter(property = "xsd.skip", defaultValue = "false")
  boolean skip;

  /** The version of XML Schema: 1.0 or 1.1. */
  @Parameter(property = "xsd.xsdVersion", defaultValue = "1.1")
  String xsdVersion;

  /**
   * Whether only to warn about the faults that other validators let through, such as an ambiguous
   * content model. Each such error names this option.
   */
  @Parameter(property = "xsd.lenient", defaultValue = "false")
  boolean lenient;

  /**
   * OASIS catalogs that map addresses to local files. Each is a path from the folder of the
   * schemas, or <code>classpath:</code> and a path inside a dependency.
   */
  @Parameter List<String> catalogs = List.of();

  /**
   * Limits to change, each as an element of the limit's name. Those on documents apply only to the
   * validate goal.
   */
  @Parameter Map<String, String> limits = Map.of();

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  List<Artifact> pluginArtifacts;

  @Inject BuildContext buildContext;

  /** Where relative locations start. */
  abstract Path schemaFolder();

  abstract void run(Problems problems)
      throws IOException, InterruptedException, ConfigurationException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      run(new Problems(getLog(), buildContext, project.getFile().toPath()));
    } catch (ConfigurationException | JavacUnavailableException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(IoErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted", e);
    }
  }

  /** The orders for the compiler: the validator's own settings, over those of the goal. */
  final Recipe recipe(Validator validator) throws IOException, ConfigurationException {
    SchemaLocator locator = new SchemaLocator(schemaFolder(), classPath());
    List<String> allCatalogs =
        Stream.concat(validator.catalogs.stream(), catalogs.stream()).toList();
    try {
      CompilerOptions options =
          new CompilerOptions(
              XsdVersion.parse(Objects.requireNonNullElse(validator.xsdVersion, xsdVersion)),
              Objects.requireNonNullElse(validator.lenient, lenient),
              locator.findAll(allCatalogs).stream().map(SchemaInput::uri).toList(),
              validator.roots.stream()
                  .map(root -> ExpandedNames.parse(Objects.toString(root, "")))
                  .toList(),
              limits().schemas());
      return new Recipe(locator.findAll(validator.schemas), options);
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(e);
    }
  }

  final Limits limits() throws ConfigurationException {
    try {
      return Limits.parse(limits);
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(e);
    }
  }

  /**
   * The project's dependencies, then the plugin's, which a schema can come from without shipping.
   */
  private List<Path> classPath() {
    return Stream.concat(project.getArtifacts().stream(), pluginArtifacts.stream())
        .map(Artifact::getFile)
        .filter(Objects::nonNull)
        .map(File::toPath)
        .toList();
  }

  /** Where the goals keep what they know of earlier builds. */
  final Path stateFolder() {
    return Path.of(project.getBuild().getDirectory(), "xsdc");
  }
}

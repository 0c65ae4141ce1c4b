package dev.xsdc.maven;

import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.ProjectSchemas;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** The version of XML Schema: 1.0, 1.1, or auto for 1.1 unless the schema works only in 1.0. */
  @Parameter(property = "xsd.xsdVersion", defaultValue = "auto")
  String xsdVersion;

  /**
   * Whether only to warn about the faults that other validators let through, such as an ambiguous
   * content model.
   */
  @Parameter(property = "xsd.lenient", defaultValue = "false")
  boolean lenient;

  /**
   * OASIS catalogs that map addresses to local files. Each is a path from the folder of the
   * schemas, or <code>classpath:</code> and a path inside a dependency. A catalog.xml in that
   * folder needs no mention.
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

  abstract void run(Problems problems) throws IOException, InterruptedException, BuildFailure;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      run(new Problems(getLog(), buildContext, project.getFile().toPath()));
    } catch (BuildFailure | JavacUnavailableException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(IoErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted", e);
    }
  }

  /**
   * Schemas are looked for in the project's dependencies, then in the plugin's, which do not ship.
   */
  final ProjectSchemas projectSchemas() {
    List<Path> classPath = new ArrayList<>(files(project.getArtifacts()));
    classPath.addAll(files(pluginArtifacts));
    return new ProjectSchemas(schemaFolder(), classPath, xsdVersion, lenient, catalogs, limits);
  }

  static List<Path> files(Collection<Artifact> artifacts) {
    return artifacts.stream()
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

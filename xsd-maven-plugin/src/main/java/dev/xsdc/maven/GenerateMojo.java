package dev.xsdc.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Generates a Java validator for each schema, and adds it to the sources of the project. */
// Maven sets the parameters before it calls execute().
@SuppressWarnings("NullAway.Init")
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class GenerateMojo extends GeneratingMojo {
  /**
   * The validators to generate. Each has a className and schemas, and may have roots, catalogs,
   * xsdVersion and lenient. By default, there is one for each top-level schema in sourceDirectory.
   */
  @Parameter List<Validator> validators = List.of();

  /** The folder of the schemas. */
  @Parameter(defaultValue = "${project.basedir}/src/main/xsd")
  File sourceDirectory;

  /** The source root to write to. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/xsdc")
  File outputDirectory;

  @Override
  List<Validator> configuredValidators() {
    return validators;
  }

  @Override
  Path schemaFolder() {
    return sourceDirectory.toPath();
  }

  @Override
  Path sourceRoot() {
    return outputDirectory.toPath();
  }

  @Override
  Path classFolder() {
    return Path.of(project.getBuild().getOutputDirectory());
  }

  @Override
  boolean isForTests() {
    return false;
  }

  @Override
  void addSourceRoot(String sourceRoot) {
    project.addCompileSourceRoot(sourceRoot);
  }
}

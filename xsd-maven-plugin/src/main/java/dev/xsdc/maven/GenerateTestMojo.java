package dev.xsdc.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Generates a Java validator for each schema, and adds it to the test sources of the project. */
// Maven sets the parameters before it calls execute().
@SuppressWarnings("NullAway.Init")
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class GenerateTestMojo extends GeneratingMojo {
  /**
   * The validators to generate, written as those of the generate goal. By default, there is one for
   * each top-level schema in testSourceDirectory.
   */
  @Parameter List<Validator> testValidators = List.of();

  /** The folder of the schemas. */
  @Parameter(defaultValue = "${project.basedir}/src/test/xsd")
  File testSourceDirectory;

  /** The source root to write to. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/xsdc")
  File testOutputDirectory;

  @Override
  List<Validator> configuredValidators() {
    return testValidators;
  }

  @Override
  Path schemaFolder() {
    return testSourceDirectory.toPath();
  }

  @Override
  Path sourceRoot() {
    return testOutputDirectory.toPath();
  }

  @Override
  Path classFolder() {
    return Path.of(project.getBuild().getTestOutputDirectory());
  }

  @Override
  boolean isForTests() {
    return true;
  }

  @Override
  void addSourceRoot(String sourceRoot) {
    project.addTestCompileSourceRoot(sourceRoot);
  }
}

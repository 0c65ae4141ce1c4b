package dev.xsdc.maven;

import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.DocumentCheck;
import dev.xsdc.compiler.project.ValidatorSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

/** Validates XML files of the project, and fails the build unless all are valid. */
// Maven sets the parameters before it calls execute().
@SuppressWarnings("NullAway.Init")
@Mojo(
    name = "validate",
    defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class ValidateMojo extends SchemaMojo {
  /**
   * The documents that together make the schema. By default, the local files that each XML file
   * names in xsi:schemaLocation.
   */
  @Parameter(property = "xsd.schemas")
  List<String> schemas = List.of();

  /** The allowed document elements, as name or {namespace}name. By default, every global one. */
  @Parameter List<String> roots = List.of();

  /** The folder of the schemas. */
  @Parameter(defaultValue = "${project.basedir}/src/main/xsd")
  File sourceDirectory;

  /** The folder of the XML files. */
  @Parameter(
      property = "xsd.documentDirectory",
      defaultValue = "${project.basedir}/src/main/resources")
  File documentDirectory;

  /** Ant patterns for the files to validate. By default, all that end in .xml. */
  @Parameter List<String> includes = List.of();

  /** Ant patterns for the files to leave out. */
  @Parameter List<String> excludes = List.of();

  /** Whether to read the DTDs and external entities that the files name, if they are local. */
  @Parameter(property = "xsd.loadDtd", defaultValue = "false")
  boolean loadDtd;

  /** A file to write a report to. */
  @Parameter(property = "xsd.reportFile")
  @Nullable File reportFile;

  /** The format of reportFile: text, json, junit or sarif. */
  @Parameter(property = "xsd.reportFormat", defaultValue = "junit")
  String reportFormat;

  @Override
  Path schemaFolder() {
    return sourceDirectory.toPath();
  }

  @Override
  void run(Problems problems) throws IOException, InterruptedException, BuildFailure {
    List<Path> files = files();
    files.forEach(problems::clear);
    new DocumentCheck(
            projectSchemas(),
            ValidatorSettings.of(null, schemas, roots),
            stateFolder().resolve("validate"),
            reportFile == null ? null : reportFile.toPath(),
            reportFormat,
            loadDtd)
        .run(documentDirectory.toPath(), files, problems);
  }

  private List<Path> files() {
    if (!documentDirectory.isDirectory()) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(documentDirectory);
    scanner.setIncludes(
        includes.isEmpty()
            ? new String[] {"%regex[(?i).*[.]xml]"}
            : includes.toArray(String[]::new));
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles()).map(documentDirectory.toPath()::resolve).toList();
  }
}

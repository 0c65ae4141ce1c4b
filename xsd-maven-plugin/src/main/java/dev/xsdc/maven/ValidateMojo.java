package dev.xsdc.maven;

import dev.xsdc.compiler.batch.Batch;
import dev.xsdc.compiler.batch.Document;
import dev.xsdc.compiler.batch.HintedSchemas;
import dev.xsdc.compiler.batch.SchemaSource;
import dev.xsdc.compiler.batch.ValidatorCache;
import dev.xsdc.compiler.output.AtomicFiles;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.ReportFormat;
import dev.xsdc.compiler.report.Tally;
import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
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
  void run(Problems problems)
      throws IOException, InterruptedException, ConfigurationException, MojoFailureException {
    ReportFormat format = format();
    List<Path> files = files();
    if (files.isEmpty()) {
      getLog().warn("There is no file to validate in " + documentDirectory);
      return;
    }
    files.forEach(problems::clear);
    List<DocumentReport> reports =
        new Batch(schemaSource(problems), limits().documents())
            .run(
                files.stream().<Document>map(Document.OnDisk::new).toList(),
                Runtime.getRuntime().availableProcessors(),
                problems::report);
    if (reportFile != null) {
      AtomicFiles.write(
          reportFile.toPath(), format.render(reports).getBytes(StandardCharsets.UTF_8));
    }
    Tally tally = Tally.of(reports);
    if (tally.valid() < tally.total()) {
      throw new MojoFailureException(tally.toString());
    }
    getLog().info(tally.toString());
  }

  private ReportFormat format() throws ConfigurationException {
    try {
      return ReportFormat.parse(reportFormat);
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(e);
    }
  }

  private List<Path> files() {
    if (!documentDirectory.isDirectory()) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(documentDirectory);
    scanner.setIncludes(
        includes.isEmpty() ? new String[] {"**/*.xml"} : includes.toArray(String[]::new));
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .sorted()
        .map(documentDirectory.toPath()::resolve)
        .toList();
  }

  private SchemaSource schemaSource(Problems problems)
      throws IOException, ConfigurationException, MojoFailureException {
    Validator validator = Validator.of(schemas);
    validator.roots = roots;
    Recipe recipe = recipe(validator);
    ValidatorCache cache = new ValidatorCache(stateFolder().resolve("validate"), problems::log);
    if (schemas.isEmpty()) {
      return new HintedSchemas(cache, recipe.options(), limits().documents());
    }
    CompiledSchema schema =
        cache
            .load(recipe)
            .orElseThrow(
                () ->
                    new MojoFailureException(
                        "Nothing was validated, because of the schema errors above"));
    return document -> schema;
  }
}

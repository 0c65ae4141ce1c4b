package dev.xsdc.compiler.project;

import dev.xsdc.compiler.batch.Batch;
import dev.xsdc.compiler.batch.BrokenSchemaException;
import dev.xsdc.compiler.batch.Document;
import dev.xsdc.compiler.batch.DocumentFinder;
import dev.xsdc.compiler.batch.Expansion;
import dev.xsdc.compiler.batch.HintedSchemas;
import dev.xsdc.compiler.batch.LocalDtds;
import dev.xsdc.compiler.batch.SchemaSource;
import dev.xsdc.compiler.batch.ValidatorCache;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.ReportFormat;
import dev.xsdc.compiler.report.Tally;
import dev.xsdc.runtime.ValidationOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The validation of a project's XML files.
 *
 * @param schema without schema documents, each file gets those that it names
 * @param cacheFolder where compiled validators are kept
 * @param reportFile null for no report
 * @param loadDtd whether to read the DTDs and external entities that the files name
 */
public record DocumentCheck(
    ProjectSchemas project,
    ValidatorSettings schema,
    Path cacheFolder,
    @Nullable Path reportFile,
    String reportFormat,
    boolean loadDtd) {
  /**
   * Validates the files, and fails unless all are valid.
   *
   * @param folder where they were looked for
   */
  public void run(Path folder, List<Path> files, BuildLog log)
      throws IOException, InterruptedException, BuildFailure {
    ReportFormat format = format();
    if (files.isEmpty()) {
      log.warn("There is no file to validate in " + folder);
      save(List.of(), format);
      return;
    }
    DocumentFinder finder = new DocumentFinder(null, new Expansion(Expansion.DEFAULT_RATIO));
    List<Document> documents =
        files.stream().sorted().flatMap(file -> finder.inFile(file).stream()).toList();
    Recipe recipe = project.recipe(schema);
    ValidationOptions options =
        project
            .limits()
            .documents()
            .withEntityResolver(
                loadDtd ? new LocalDtds(recipe.options().catalogs(), log::messages) : null);
    List<DocumentReport> reports;
    try (ValidatorCache cache = new ValidatorCache(cacheFolder, log::messages)) {
      reports =
          new Batch(schemaSource(recipe, cache, options, log), options, log.tool())
              .run(documents, Runtime.getRuntime().availableProcessors(), log::report);
    } catch (BrokenSchemaException e) {
      save(Batch.withoutSchema(documents), format);
      throw new BuildFailure(
          log.tool()
              .withAdvice("Nothing was validated, because of the schema errors above", e.remedy()));
    }
    save(reports, format);
    Tally tally = Tally.of(reports);
    if (tally.valid() < tally.total()) {
      throw new BuildFailure(tally.toString());
    }
    log.info(tally.toString());
  }

  private ReportFormat format() throws BuildFailure {
    try {
      return ReportFormat.parse(reportFormat);
    } catch (IllegalArgumentException e) {
      throw new BuildFailure(e);
    }
  }

  /** Every ending writes the report, or that of an earlier build would pass for this one's. */
  private void save(List<DocumentReport> reports, ReportFormat format) throws IOException {
    if (reportFile != null) {
      format.write(reports, reportFile);
    }
  }

  private static SchemaSource schemaSource(
      Recipe recipe, ValidatorCache cache, ValidationOptions options, BuildLog log)
      throws BrokenSchemaException {
    return recipe.schemas().isEmpty()
        ? new HintedSchemas(cache, recipe.options(), options, log.tool())
        : SchemaSource.of(cache.load(recipe).schema());
  }
}

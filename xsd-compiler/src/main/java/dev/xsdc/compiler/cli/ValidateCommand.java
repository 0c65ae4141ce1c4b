package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.Batch;
import dev.xsdc.compiler.batch.BrokenSchemaException;
import dev.xsdc.compiler.batch.Document;
import dev.xsdc.compiler.batch.Expansion;
import dev.xsdc.compiler.batch.HintedSchemas;
import dev.xsdc.compiler.batch.LocalDtds;
import dev.xsdc.compiler.batch.SchemaSource;
import dev.xsdc.compiler.batch.ValidatorCache;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.ReportFormat;
import dev.xsdc.compiler.report.Tally;
import dev.xsdc.compiler.report.TextReport;
import dev.xsdc.compiler.report.Tool;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code xsdc validate}. */
@Command(
    name = "validate",
    description = "Validate XML documents.",
    footer = {
      "  xsdc validate --schema order.xsd order.xml",
      "  xsdc validate --schema order.xsd --format sarif --output report.sarif inbox/",
      "  xsdc validate --schema order.xsd order.xml.gz orders.zip",
      "  xsdc validate order.xml"
    })
final class ValidateCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files (.gz and .zip too), folders to search, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-s", "--schema"},
      paramLabel = "SCHEMA",
      description =
          "A schema or WSDL document. Repeatable. Default: the local files that each document names in xsi:schemaLocation.")
  List<String> schemas = new ArrayList<>();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default), json, junit or sarif.")
  ReportFormat format = ReportFormat.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report here, and print the errors as text.")
  @Nullable Path output;

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "The names of the files to take from folders and .zip files. Default: *.xml.")
  @Nullable String include;

  @Option(
      names = "--max-expansion",
      paramLabel = "N",
      description =
          "Refuse a document that has more than N times its compressed size. Default: "
              + Expansion.DEFAULT_RATIO
              + ".")
  int maxExpansion = Expansion.DEFAULT_RATIO;

  @Option(names = "--fail-fast", description = "Stop at the first error in each document.")
  boolean failFast;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Validate this many documents at once. Default: one for each core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--parser",
      paramLabel = "PARSER",
      description = "auto (default) or jdk. The deprecated aalto means auto.")
  XmlParser parser = XmlParser.AUTO;

  @Option(
      names = "--load-dtd",
      description =
          "Read the DTDs and external entities that documents name, from local files and through catalogs.")
  boolean loadDtd;

  @Option(names = "--no-cache", description = "Neither use nor keep a compiled validator.")
  boolean noCache;

  @Mixin SchemaOptions options = new SchemaOptions();

  ValidateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ExitStatus run() throws IOException, InterruptedException, UsageException {
    requirePositive("--jobs", jobs);
    requirePositive("--max-expansion", maxExpansion);
    ValidationOptions limited =
        options.limits().documents().withParser(parser).withFailFast(failFast);
    List<Document> documents =
        new DocumentArguments(terminal.in(), include, new Expansion(maxExpansion)).expand(files);
    List<DocumentReport> reports;
    try (Progress progress = new Progress(terminal, !quiet);
        ValidatorCache cache =
            new ValidatorCache(noCache ? null : terminal.cacheFolder(), messages(progress))) {
      Recipe recipe = options.recipe(PathArguments.inputs(schemas));
      ValidationOptions validation =
          loadDtd
              ? limited.withEntityResolver(
                  new LocalDtds(recipe.options().catalogs(), messages(progress)))
              : limited;
      Batch batch =
          new Batch(
              schemaSource(recipe, cache, validation, progress), validation, Tool.COMMAND_LINE);
      reports = run(batch, documents, progress);
    } catch (BrokenSchemaException e) {
      // The report of an earlier run must not pass for this one's.
      save(Batch.withoutSchema(documents));
      throw new UsageException(
          Tool.COMMAND_LINE.withAdvice(
              "the schema cannot be compiled, so nothing was validated", e.remedy()));
    }
    save(reports);
    if (!printsText()) {
      terminal.out().print(format.render(reports));
    } else if (!quiet) {
      terminal.out().println(textReport().summary(reports));
    }
    return ExitStatus.of(Tally.of(reports));
  }

  private void save(List<DocumentReport> reports) throws IOException {
    if (output != null) {
      format.write(reports, output);
    }
  }

  private Consumer<String> messages(Progress progress) {
    return text -> progress.above(() -> printMessages(text));
  }

  private static SchemaSource schemaSource(
      Recipe recipe, ValidatorCache cache, ValidationOptions validation, Progress progress)
      throws BrokenSchemaException {
    if (recipe.schemas().isEmpty()) {
      return new HintedSchemas(cache, recipe.options(), validation, Tool.COMMAND_LINE);
    }
    progress.show("Compiling the schema");
    return SchemaSource.of(cache.load(recipe).schema());
  }

  private List<DocumentReport> run(Batch batch, List<Document> documents, Progress progress)
      throws InterruptedException {
    progress.count(documents.size());
    return batch.run(
        documents,
        jobs,
        report -> {
          if (printsText() && !(report.errors().isEmpty() && report.warnings().isEmpty())) {
            progress.above(() -> textReport().lines(report).forEach(terminal.out()::println));
          }
          progress.advance();
        });
  }

  private boolean printsText() {
    return format == ReportFormat.TEXT || output != null;
  }

  private TextReport textReport() {
    return new TextReport(palette(), terminal.interactive() || colour == When.ALWAYS);
  }
}

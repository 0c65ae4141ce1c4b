package dev.xsdc.compiler.cli;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.output.ProviderSource;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SourceFolder;
import dev.xsdc.compiler.output.ValidatorJar;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.output.ValidatorOrigins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code xsdc generate}. */
@Command(
    name = "generate",
    description =
        "Write a schema's validator, as Java source or as a jar. It runs with dev.xsdc:xsd-runtime.",
    customSynopsis = "xsdc generate --class NAME [--out DIR] [--jar FILE] [OPTIONS] SCHEMA...",
    footer = {
      "  xsdc generate --class com.acme.Order --out src/generated order.xsd",
      "  xsdc generate --class com.acme.Invoice --root Invoice --jar invoice.jar UBL-Invoice-2.1.xsd"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SCHEMA",
      description = "The schema or WSDL documents that together make the schema.")
  List<String> schemas = new ArrayList<>();

  @Option(
      names = {"-c", "--class"},
      required = true,
      paramLabel = "NAME",
      description = "The validator's class, with its package.")
  @Nullable ValidatorName className;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The source root to write to.")
  @Nullable Path out;

  @Option(
      names = "--jar",
      paramLabel = "FILE",
      description = "The jar of compiled classes to write.")
  @Nullable Path jar;

  @Mixin SchemaOptions options = new SchemaOptions();

  GenerateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ExitStatus run() throws IOException, UsageException {
    if (out == null && jar == null) {
      throw new UsageException("say where the validator goes, with --out DIR or --jar FILE");
    }
    ValidatorName name = requireNonNull(className);
    options.refuseLimitsOnDocuments();
    Recipe recipe = options.recipe(PathArguments.inputs(schemas));
    SourceForm form = out == null ? SourceForm.PACKED : SourceForm.READABLE;
    Compilation compilation = recipe.generate(name.qualified(), form);
    ExitStatus status = report(compilation);
    if (status != ExitStatus.VALID) {
      return status;
    }
    Map<String, String> sources =
        ProviderSource.addTo(compilation, recipe.schemas(), name.qualified());
    // The jar goes first: without javac, nothing is written.
    if (jar != null) {
      ValidatorJar.write(jar, name, InMemoryCompiler.compile(sources).classFiles());
      printSuccess("Wrote " + name + " to " + jar);
    }
    if (out != null) {
      new SourceFolder(out).write(name, sources);
      printSuccess("Wrote " + name + " to " + out);
      for (ValidatorName old : new ValidatorOrigins(out).replaceOthers(name, recipe)) {
        printSuccess("Removed " + old + ", which was made from the same schema and options");
      }
    }
    return status;
  }
}

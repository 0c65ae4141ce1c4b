package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code xsdc check}. */
@Command(
    name = "check",
    description = "Report the errors in a schema.",
    footer = {
      "  xsdc check order.xsd",
      "  xsdc check --xsd-version 1.0 --catalog catalog.xml order.xsd",
      "  xsdc check --each schemas/*.xsd"
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SCHEMA",
      description = "The schema or WSDL documents that together make the schema.")
  List<String> schemas = new ArrayList<>();

  @Option(names = "--each", description = "Check each document as a schema of its own.")
  boolean each;

  @Mixin SchemaOptions options = new SchemaOptions();

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ExitStatus run() throws IOException, UsageException {
    options.refuseLimitsOnDocuments();
    List<SchemaInput> inputs = PathArguments.inputs(schemas);
    ExitStatus worst = ExitStatus.VALID;
    for (List<SchemaInput> schema :
        each ? inputs.stream().map(List::of).toList() : List.of(inputs)) {
      Compilation compilation = options.recipe(schema).check();
      ExitStatus status = report(compilation);
      if (status == ExitStatus.VALID) {
        String subject =
            schema.size() == 1
                ? schema.get(0).name() + " is"
                : "These " + schema.size() + " documents make";
        printSuccess(subject + " a valid XSD " + compilation.version() + " schema");
      }
      worst = worst.worse(status);
    }
    return worst;
  }
}

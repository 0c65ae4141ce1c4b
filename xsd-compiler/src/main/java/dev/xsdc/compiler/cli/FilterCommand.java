package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.report.Escapes;
import dev.xsdc.compiler.source.SchemaFilter;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code xsdc filter}. */
@Command(
    name = "filter",
    description =
        "Print a schema document without the parts that its vc: attributes rule out, and say on standard error what was dropped and why.",
    footer = {
      "  xsdc filter --xsd-version 1.0 order.xsd > order-1.0.xsd",
      "  xsdc filter --type '{http://www.w3.org/2001/XMLSchema}precisionDecimal' order.xsd"
    })
final class FilterCommand extends Subcommand {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)");

  @Parameters(paramLabel = "SCHEMA", description = "The document, or - for standard input.")
  String schema = "";

  @Option(
      names = "--xsd-version",
      paramLabel = "DECIMAL",
      description = "Any version to filter for. Default: 1.1.")
  String version = "1.1";

  @Option(
      names = "--type",
      paramLabel = "NAME",
      description = "A further type that is available, as '{namespace}name'. Repeatable.")
  Set<QName> types = new HashSet<>();

  @Option(
      names = "--facet",
      paramLabel = "NAME",
      description = "A further facet that is available, as '{namespace}name'. Repeatable.")
  Set<QName> facets = new HashSet<>();

  @Option(names = "--catalog", paramLabel = "FILE", description = SchemaOptions.CATALOG_HELP)
  List<String> catalogs = new ArrayList<>();

  FilterCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ExitStatus run() throws IOException, UsageException {
    if (!DECIMAL.matcher(version).matches()) {
      throw new UsageException(
          "--xsd-version must be a decimal number such as 1.1, but is " + version);
    }
    SchemaInput input =
        schema.equals("-")
            ? SchemaInput.ofBytes(URI.create("stdin"), terminal.in().readAllBytes())
            : PathArguments.input(schema);
    SchemaFilter.Result result =
        new SchemaFilter(new BigDecimal(version), types, facets)
            .filter(input, PathArguments.addresses(catalogs));
    result
        .diagnostics()
        .forEach(diagnostic -> printMessages(Escapes.visible(diagnostic.toString())));
    if (!quiet) {
      result.dropped().forEach(dropped -> printMessages(Escapes.visible(dropped.toString())));
    }
    if (result.text() != null) {
      terminal.out().print(result.text());
    }
    return ExitStatus.of(result.diagnostics());
  }
}

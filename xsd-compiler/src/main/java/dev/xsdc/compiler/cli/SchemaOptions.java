package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.Limits;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import picocli.CommandLine.Option;

/** The options of every command that compiles a schema. */
final class SchemaOptions {
  static final String CATALOG_HELP =
      "An OASIS catalog that maps addresses to local files. Repeatable.";

  private static final int ORDER = 50;

  @Option(
      names = "--xsd-version",
      order = ORDER,
      paramLabel = "VERSION",
      description = "1.0, 1.1, or auto (default): 1.1 unless the schema works only in 1.0.")
  XsdVersion version = XsdVersion.AUTO;

  @Option(
      names = "--catalog",
      order = ORDER,
      paramLabel = "FILE",
      description = CATALOG_HELP + " A catalog.xml beside a schema is used anyway.")
  List<String> catalogs = new ArrayList<>();

  @Option(
      names = "--lenient",
      order = ORDER,
      description =
          "Only warn about the faults that other validators let through, such as an ambiguous content model.")
  boolean lenient;

  @Option(
      names = "--root",
      order = ORDER,
      paramLabel = "NAME",
      description =
          "An allowed document element, as name or '{namespace}name'. Repeatable. Default: every global element.")
  List<QName> roots = new ArrayList<>();

  @Option(
      names = "--limit",
      order = ORDER,
      paramLabel = "NAME=N",
      description = "Change a limit, such as automatonSize or, for validate, depth. Repeatable.")
  Map<String, String> limits = new LinkedHashMap<>();

  CompilerOptions compilerOptions() throws IOException, UsageException {
    return new CompilerOptions(
        version, lenient, PathArguments.addresses(catalogs), roots, limits().schemas());
  }

  Recipe recipe(List<SchemaInput> schemas) throws IOException, UsageException {
    return Recipe.withNearbyCatalogs(schemas, compilerOptions());
  }

  /** For a command that reads no documents. */
  void refuseLimitsOnDocuments() throws UsageException {
    Optional<String> idleLimit = limits().withoutDocuments();
    if (idleLimit.isPresent()) {
      throw new UsageException(idleLimit.get());
    }
  }

  Limits limits() throws UsageException {
    try {
      return Limits.parse(limits);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e);
    }
  }
}

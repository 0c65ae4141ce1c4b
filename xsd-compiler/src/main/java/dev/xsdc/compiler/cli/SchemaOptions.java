package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.Limits;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import picocli.CommandLine.Option;

/** The options of every command that compiles a schema. */
final class SchemaOptions {
  private static final int ORDER = 50;

  @Option(
      names = "--xsd-version",
      order = ORDER,
      paramLabel = "VERSION",
      description = "1.0 or 1.1 (default).")
  XsdVersion version = XsdVersion.V1_1;

  @Option(
      names = "--catalog",
      order = ORDER,
      paramLabel = "FILE",
      description = "An OASIS catalog that maps addresses to local files. Repeatable.")
  List<String> catalogs = new ArrayList<>();

  @Option(
      names = "--lenient",
      order = ORDER,
      description =
          "Only warn about needless escapes in patterns, ambiguous content models and invalid restrictions of content models.")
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
      description = "Change a limit, such as depth or automatonSize. Repeatable.")
  Map<String, String> limits = new LinkedHashMap<>();

  CompilerOptions compilerOptions() throws IOException, UsageException {
    List<URI> catalogUris = PathArguments.inputs(catalogs).stream().map(SchemaInput::uri).toList();
    return new CompilerOptions(version, lenient, catalogUris, roots, limits().schemas());
  }

  Limits limits() throws UsageException {
    try {
      return Limits.parse(limits);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e);
    }
  }
}

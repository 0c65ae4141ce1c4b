package dev.xsdc.compiler.cli;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.vendor.Downloader;
import dev.xsdc.compiler.vendor.Proxies;
import dev.xsdc.compiler.vendor.Vendor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code xsdc vendor}. */
@Command(
    name = "vendor",
    description =
        "Download a schema with all that it imports, and write the files and a catalog, to be committed. No other command opens a connection.",
    customSynopsis = "xsdc vendor --out DIR [OPTIONS] SCHEMA...",
    footer = {
      "  xsdc vendor --out src/main/xsd src/main/xsd/order.xsd",
      "  xsdc vendor --out schemas https://www.topografix.com/GPX/1/1/gpx.xsd"
    })
final class VendorCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SCHEMA",
      description = "The files or web addresses that together make the schema.")
  List<String> schemas = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  @Nullable Path out;

  @Option(
      names = "--max-size",
      paramLabel = "MB",
      description = "The most to download in all. Default: " + Downloader.DEFAULT_MEGABYTES + ".")
  int maxSize = Downloader.DEFAULT_MEGABYTES;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for all downloads. Default: " + Downloader.DEFAULT_SECONDS + ".")
  int timeout = Downloader.DEFAULT_SECONDS;

  @Mixin SchemaOptions options = new SchemaOptions();

  VendorCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ExitStatus run() throws IOException, UsageException {
    requirePositive("--max-size", maxSize);
    requirePositive("--timeout", timeout);
    options.refuseLimitsOnDocuments();
    Path folder = requireNonNull(out);
    // Without the catalogs beside the schema: one from an earlier run would stop any refresh.
    Recipe recipe = new Recipe(PathArguments.inputs(schemas), options.compilerOptions());
    Vendor vendor =
        new Vendor(
            folder,
            new Downloader(Proxies.ofEnvironment(terminal.environment()), maxSize, timeout),
            address -> printProgress("Downloading " + address));
    ExitStatus status = report(vendor.collect(recipe));
    if (status != ExitStatus.VALID) {
      return vendor.downloadFailed() ? ExitStatus.COULD_NOT_RUN : status;
    }
    Vendor.Result result = vendor.write(true);
    printSuccess(result.summary(folder));
    return status;
  }

  private void printProgress(String line) {
    if (!quiet) {
      printMessages(line);
    }
  }
}

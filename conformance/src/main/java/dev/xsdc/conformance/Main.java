package dev.xsdc.conformance;

import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.conformance.manifest.ManifestCommand;
import dev.xsdc.conformance.mutant.MutantsCommand;
import dev.xsdc.conformance.random.RandomCommand;
import dev.xsdc.conformance.xml.XmlCommand;
import dev.xsdc.conformance.xpath.XPathCommand;
import dev.xsdc.conformance.xsd.XsdCommand;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point of all drivers. */
@Command(
    name = "conformance",
    description = "Checks xsdc. Exit status: 0 as expected, 1 not as expected, 2 could not run.",
    subcommands = {
      XsdCommand.class,
      XPathCommand.class,
      XmlCommand.class,
      ManifestCommand.class,
      MutantsCommand.class,
      RandomCommand.class
    })
public final class Main {
  private static final int COULD_NOT_RUN = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(XsdVersion.class, XsdVersion::parse)
        .setExecutionExceptionHandler(
            (exception, command, parsed) -> {
              if (!(exception instanceof IOException)) {
                throw exception;
              }
              String kind = exception instanceof NoSuchFileException ? "no such file: " : "";
              command.getErr().println("error: " + kind + exception.getMessage());
              return COULD_NOT_RUN;
            });
  }
}

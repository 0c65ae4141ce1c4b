package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.ExpandedNames;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.ToolBuild;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.report.Escapes;
import dev.xsdc.compiler.report.ReportFormat;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import javax.xml.namespace.QName;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code xsdc.jar}. */
@Command(
    name = "xsdc",
    description = "Compiles XML Schemas (XSD 1.0 and 1.1) to Java validators, and runs them.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Examples:",
      "  xsdc check order.xsd",
      "  xsdc validate --schema order.xsd inbox/",
      "  xsdc generate --class com.acme.Order --out src/generated order.xsd",
      "  xsdc validate --help",
      "",
      "Exit status: 0 valid, 1 invalid, 2 could not run."
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(Terminal.ofProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new GenerateCommand(terminal))
            .addSubcommand(new ValidateCommand(terminal))
            .addSubcommand(new FilterCommand(terminal))
            .registerConverter(XsdVersion.class, converter(XsdVersion::parse))
            .registerConverter(QName.class, converter(ExpandedNames::parse))
            .registerConverter(ValidatorName.class, converter(ValidatorName::new))
            .registerConverter(ReportFormat.class, converter(ReportFormat::parse))
            .registerConverter(Path.class, converter(PathArguments::parse))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setInterpolateVariables(false)
            .setUsageHelpWidth(100)
            .setUsageHelpLongOptionsMaxWidth(24)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(
                    terminal.wantsColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
            .setParameterExceptionHandler((e, unused) -> misuse(terminal, e));
    commands.getCommandSpec().version("xsdc " + ToolBuild.version());
    if (args.length == 0) {
      commands.usage(terminal.err());
      return ExitStatus.COULD_NOT_RUN.code();
    }
    return commands.execute(args);
  }

  private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  private static int misuse(Terminal terminal, ParameterException e) {
    PrintWriter err = terminal.err();
    err.println(
        "xsdc: error: "
            + Escapes.visible(String.valueOf(e.getMessage()).replaceFirst("^Error: ", "")));
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println(
        "Run \""
            + e.getCommandLine().getCommandSpec().qualifiedName()
            + " --help\" for the options.");
    return ExitStatus.COULD_NOT_RUN.code();
  }
}

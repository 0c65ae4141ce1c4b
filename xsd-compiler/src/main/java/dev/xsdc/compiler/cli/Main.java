package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.ExpandedNames;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.ToolBuild;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.report.Escapes;
import dev.xsdc.compiler.report.ReportFormat;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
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
      "  xsdc xmllint --noout --schema order.xsd order.xml",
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
    // Picocli would otherwise load a converter for every type that it knows, java.sql included.
    System.setProperty("picocli.converters.excludes", "java.(sql|time|net).*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Terminal.ofProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    if (args.length == 0) {
      allCommands(terminal).usage(terminal.err());
      return ExitStatus.COULD_NOT_RUN.code();
    }
    if (args[0].equals(XmllintArguments.COMMAND)) {
      return XmllintCommand.run(terminal, List.of(args).subList(1, args.length));
    }
    ValidateCommand plain = PlainValidation.parse(terminal, args);
    if (plain != null) {
      return plain.call();
    }
    // Picocli takes long to look a command over, so it gets only the one that is asked for.
    Subcommand asked = subcommand(args[0], terminal);
    CommandLine commands =
        asked == null
            ? allCommands(terminal)
            : configure(new CommandLine(new Main()).addSubcommand(asked), terminal);
    return commands.execute(args);
  }

  private static @Nullable Subcommand subcommand(String name, Terminal terminal) {
    return switch (name) {
      case "check" -> new CheckCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "validate" -> new ValidateCommand(terminal);
      case "vendor" -> new VendorCommand(terminal);
      case "filter" -> new FilterCommand(terminal);
      case "completion" -> new CompletionCommand(terminal);
      default -> null;
    };
  }

  static CommandLine allCommands(Terminal terminal) {
    CommandLine commands = new CommandLine(new Main());
    for (String name : List.of("check", "generate", "validate", "vendor", "filter", "completion")) {
      commands.addSubcommand(subcommand(name, terminal));
    }
    commands.addSubcommand(XmllintArguments.COMMAND, XmllintArguments.outline());
    commands.getCommandSpec().version("xsdc " + ToolBuild.version());
    return configure(commands, terminal);
  }

  private static CommandLine configure(CommandLine commands, Terminal terminal) {
    return commands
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

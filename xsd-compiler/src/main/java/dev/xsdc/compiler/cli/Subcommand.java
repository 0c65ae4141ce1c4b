package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.report.Escapes;
import dev.xsdc.compiler.report.Palette;
import dev.xsdc.compiler.report.Tool;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the commands share: their messages, and an ending without a stack trace. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
abstract class Subcommand implements Callable<Integer> {
  /** When to use colour. */
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  private static final int LAST = 100;

  final Terminal terminal;

  @Option(
      names = {"-q", "--quiet"},
      order = LAST,
      description = "Print no progress and no summary.")
  boolean quiet;

  @Option(
      names = "--color",
      order = LAST,
      paramLabel = "WHEN",
      description = "auto (default), always or never.")
  When colour = When.AUTO;

  @Option(names = "--stack-trace", hidden = true)
  boolean stackTrace;

  Subcommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract ExitStatus run() throws IOException, InterruptedException, UsageException;

  @Override
  public final Integer call() {
    try {
      ExitStatus status = run();
      return terminal.out().checkError() ? fail("cannot write to standard output") : status.code();
    } catch (IOException | InterruptedException | UsageException | RuntimeException | Error e) {
      // Left alone, the JVM would exit with 1, which means "invalid".
      if (stackTrace) {
        e.printStackTrace(terminal.err());
      }
      return fail(Failures.describe(e));
    }
  }

  static void requirePositive(String option, int value) throws UsageException {
    if (value < 1) {
      throw new UsageException(option + " must be at least 1, but is " + value);
    }
  }

  private int fail(String message) {
    printMessages("xsdc: error: " + Escapes.visible(message));
    return ExitStatus.COULD_NOT_RUN.code();
  }

  final Palette palette() {
    return colour == When.ALWAYS || (colour == When.AUTO && terminal.wantsColour())
        ? Palette.COLOUR
        : Palette.PLAIN;
  }

  /** Prints errors and warnings, which are in javac's form, on standard error. */
  final void printMessages(String text) {
    text.lines().map(palette()::message).forEach(terminal.err()::println);
  }

  /** Prints a compilation's errors and warnings, how many there are, and what would help. */
  final ExitStatus report(Compilation compilation) {
    printMessages(compilation.render());
    long errors = compilation.diagnostics().stream().filter(Diagnostic::isError).count();
    if (errors > 0 && !quiet) {
      terminal.err().println(palette().bad(errors + (errors == 1 ? " error" : " errors")));
    }
    compilation
        .remedy()
        .ifPresent(remedy -> printMessages("xsdc: note: " + Tool.COMMAND_LINE.advice(remedy)));
    return ExitStatus.of(compilation.diagnostics());
  }

  /** Says that all went well. */
  final void printSuccess(String text) {
    if (!quiet) {
      terminal.out().println(palette().good(text));
    }
  }
}

package dev.xsdc.compiler.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code xsdc completion}. */
@Command(
    name = "completion",
    description = "Print the script that completes commands and options in bash and zsh.",
    footer = "  xsdc completion > ~/.local/share/bash-completion/completions/xsdc")
final class CompletionCommand extends Subcommand {
  CompletionCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  ExitStatus run() {
    terminal.out().print(AutoComplete.bash("xsdc", Main.allCommands(terminal)));
    return ExitStatus.VALID;
  }
}

package dev.xsdc.compiler.cli;

import org.jspecify.annotations.Nullable;

/** Reads the commonest command line without picocli, which would take as long as all the rest. */
final class PlainValidation {
  private PlainValidation() {}

  /** The command, if it is {@code validate} with only schemas, files and {@code --quiet}. */
  static @Nullable ValidateCommand parse(Terminal terminal, String... arguments) {
    if (!arguments[0].equals("validate")) {
      return null;
    }
    ValidateCommand command = new ValidateCommand(terminal);
    for (int i = 1; i < arguments.length; i++) {
      String word = arguments[i];
      if (isValue(word)) {
        command.files.add(word);
      } else if ((word.equals("-q") || word.equals("--quiet")) && !command.quiet) {
        command.quiet = true;
      } else if ((word.equals("-s") || word.equals("--schema"))
          && i + 1 < arguments.length
          && isValue(arguments[i + 1])) {
        command.schemas.add(arguments[++i]);
      } else {
        return null;
      }
    }
    return command.files.isEmpty() ? null : command;
  }

  private static boolean isValue(String word) {
    return !word.startsWith("-") || word.equals("-");
  }
}

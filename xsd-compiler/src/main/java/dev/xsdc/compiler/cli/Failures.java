package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.output.IoErrors;
import java.io.IOException;
import java.nio.file.InvalidPathException;

/** Words for whatever ends a command, in place of a stack trace. */
final class Failures {
  private Failures() {}

  static String describe(Throwable failure) {
    if (failure instanceof UsageException
        || failure instanceof JavacUnavailableException
        || failure instanceof InvalidPathException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof IOException io) {
      return IoErrors.describe(io);
    } else if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      return "interrupted";
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more with -Xmx";
    }
    return "internal error, please report it (--stack-trace shows where): " + failure;
  }
}

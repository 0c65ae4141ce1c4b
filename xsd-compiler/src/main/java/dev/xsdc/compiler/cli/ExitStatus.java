package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.report.Tally;
import dev.xsdc.compiler.source.SchemaReader;
import java.util.List;

/** How a command ended, from best to worst. */
enum ExitStatus {
  VALID(0),
  INVALID(1),
  COULD_NOT_RUN(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  static ExitStatus of(Tally tally) {
    if (tally.notChecked() > 0) {
      return COULD_NOT_RUN;
    }
    return tally.invalid() > 0 ? INVALID : VALID;
  }

  static ExitStatus of(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    if (errors.isEmpty()) {
      return VALID;
    }
    return errors.stream().allMatch(ExitStatus::isNoVerdict) ? COULD_NOT_RUN : INVALID;
  }

  /** A refusal, or an argument that cannot be read: no line of a schema asked for it. */
  private static boolean isNoVerdict(Diagnostic error) {
    return error.code().equals(SchemaLimit.CODE)
        || (error.code().equals(SchemaReader.UNREADABLE) && error.location().line() == 0);
  }

  ExitStatus worse(ExitStatus other) {
    return code >= other.code ? this : other;
  }
}

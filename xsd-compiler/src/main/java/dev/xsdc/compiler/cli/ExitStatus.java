package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.report.Tally;
import dev.xsdc.compiler.source.SchemaReader;
import java.util.List;
import java.util.Set;

/** How a command ended, from best to worst. */
enum ExitStatus {
  VALID(0),
  INVALID(1),
  COULD_NOT_RUN(2);

  private static final Set<String> ARGUMENT_FAULTS =
      Set.of(SchemaReader.UNREADABLE, "xsdc-catalog", "xsdc-root");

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

  /** A refusal, or a fault of an argument: such a one is on no line of a schema. */
  private static boolean isNoVerdict(Diagnostic error) {
    return error.code().equals(SchemaLimit.CODE)
        || (ARGUMENT_FAULTS.contains(error.code()) && error.location().line() == 0);
  }

  ExitStatus worse(ExitStatus other) {
    return code >= other.code ? this : other;
  }
}

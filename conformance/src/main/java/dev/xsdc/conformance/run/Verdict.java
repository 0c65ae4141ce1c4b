package dev.xsdc.conformance.run;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationResult;
import java.util.List;

/**
 * What xsdc says of a schema or a document.
 *
 * @param reason the first error, or "" if it is valid
 */
public record Verdict(boolean isValid, String reason) {
  public static final Verdict VALID = new Verdict(true, "");

  /** The verdict on a schema. A refusal by a limit is none. */
  public static Verdict of(Compilation compilation) throws NoVerdictException {
    List<Diagnostic> errors =
        compilation.diagnostics().stream().filter(Diagnostic::isError).toList();
    for (Diagnostic error : errors) {
      if (error.code().equals(SchemaLimit.CODE)) {
        throw new NoVerdictException(error.toString());
      }
    }
    if (errors.isEmpty()) {
      return VALID;
    }
    Diagnostic first = errors.get(0);
    return invalid(
        first.location().fileName() + ":" + first.location().line(), first.code(), first.message());
  }

  /** The verdict on a document. */
  public static Verdict of(ValidationResult result) {
    if (result.isValid()) {
      return VALID;
    }
    ValidationError first = result.errors().get(0);
    return invalid("line " + first.line(), first.code(), first.message());
  }

  private static Verdict invalid(String place, String code, String message) {
    return new Verdict(false, "[" + code + "] " + place + ": " + message);
  }

  /** Whether this verdict passes a test that expects the given one. */
  public Outcome against(boolean expectsValid) {
    return isValid == expectsValid ? Outcome.PASS : Outcome.FAIL;
  }

  @Override
  public String toString() {
    return isValid ? "found valid" : "found invalid: " + reason;
  }
}

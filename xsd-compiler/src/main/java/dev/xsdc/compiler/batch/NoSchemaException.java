package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.report.Finding;
import dev.xsdc.compiler.report.Verdict;

/** No schema could be chosen for a document. */
public final class NoSchemaException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final String CODE = "xsdc-no-schema";

  private final Verdict verdict;
  private final transient Finding finding;

  /** The document may well be valid. */
  NoSchemaException(String message) {
    this(Verdict.NOT_CHECKED, Finding.of(CODE, message));
  }

  private NoSchemaException(Verdict verdict, Finding finding) {
    super(finding.message());
    this.verdict = verdict;
    this.finding = finding;
  }

  /** The document stops being XML before it names a schema, so no schema could make it valid. */
  static NoSchemaException notWellFormed(Finding fault) {
    return new NoSchemaException(Verdict.INVALID, fault);
  }

  Verdict verdict() {
    return verdict;
  }

  Finding finding() {
    return finding;
  }
}

package dev.xsdc.compiler.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one document.
 *
 * @param name what to call the document
 * @param file where to find its text again; null for standard input and for what is compressed
 * @param errors what makes it invalid, or the reason why it has no verdict
 * @param truncated whether validation stopped early, so that there may be more errors
 * @param time how long it took to reach the verdict
 */
public record DocumentReport(
    String name,
    @Nullable Path file,
    Verdict verdict,
    List<Finding> errors,
    List<Finding> warnings,
    boolean truncated,
    Duration time) {
  /** The name of the document on standard input. */
  public static final String STANDARD_INPUT = "<stdin>";

  public DocumentReport {
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
  }

  /** The same report, without the other errors. */
  public DocumentReport only(Predicate<Finding> kept) {
    return new DocumentReport(
        name, file, verdict, errors.stream().filter(kept).toList(), warnings, truncated, time);
  }
}

package dev.xsdc.compiler.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one document.
 *
 * @param name what to call the document
 * @param file where to find its text again; null for standard input
 * @param truncated whether validation stopped early, so that there may be more errors
 */
public record DocumentReport(
    String name, @Nullable Path file, Verdict verdict, List<Finding> findings, boolean truncated) {
  public DocumentReport {
    findings = List.copyOf(findings);
  }
}

package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.Finding;
import dev.xsdc.compiler.report.Verdict;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.input.MalformedXmlException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Validates documents in parallel, and reports on them in the order given. */
public final class Batch {
  private static final String NO_SCHEMA = "xsdc-no-schema";
  private static final String UNREADABLE = "xsdc-unreadable";

  private final SchemaSource schemas;
  private final ValidationOptions options;

  public Batch(SchemaSource schemas, ValidationOptions options) {
    this.schemas = schemas;
    this.options = options;
  }

  /**
   * Validates all the documents.
   *
   * @param listener hears of each, on the calling thread, once those before it are done
   */
  public List<DocumentReport> run(
      List<Document> documents, int threads, Consumer<DocumentReport> listener)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<DocumentReport>> pending =
          documents.stream().map(document -> pool.submit(() -> validate(document))).toList();
      List<DocumentReport> reports = new ArrayList<>();
      for (Future<DocumentReport> future : pending) {
        DocumentReport report = future.get();
        reports.add(report);
        listener.accept(report);
      }
      return reports;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private DocumentReport validate(Document document) {
    try {
      Document readable = schemas.readsDocuments() ? document.rereadable() : document;
      CompiledSchema schema = schemas.schemaFor(readable).withOptions(options);
      return report(document, readable.validateWith(schema));
    } catch (MalformedXmlException e) {
      return report(document, Verdict.INVALID, Finding.of(e.toError(document.name(), "/")));
    } catch (LimitExceededException e) {
      String message = e.getMessage() + " (--limit " + Limits.name(e.limit()) + "=N)";
      return report(
          document,
          Verdict.NOT_CHECKED,
          Finding.at(e.line(), e.column(), SchemaLimit.CODE, message));
    } catch (NoSchemaException e) {
      return report(
          document, Verdict.NOT_CHECKED, Finding.of(NO_SCHEMA, String.valueOf(e.getMessage())));
    } catch (IOException e) {
      return report(
          document,
          Verdict.NOT_CHECKED,
          Finding.of(UNREADABLE, "cannot be read: " + IoErrors.reason(e)));
    }
  }

  private DocumentReport report(Document document, ValidationResult result) {
    List<Finding> findings = result.errors().stream().map(Finding::of).toList();
    boolean truncated =
        !result.isComplete()
            && !options.isFailFast()
            && findings.size() >= options.limit(Limit.ERRORS);
    return new DocumentReport(
        document.name(),
        fileOf(document),
        result.isValid() ? Verdict.VALID : Verdict.INVALID,
        findings,
        truncated);
  }

  private static DocumentReport report(Document document, Verdict verdict, Finding finding) {
    return new DocumentReport(document.name(), fileOf(document), verdict, List.of(finding), false);
  }

  private static @Nullable Path fileOf(Document document) {
    return document instanceof Document.OnDisk onDisk ? onDisk.path() : null;
  }
}

package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.Finding;
import dev.xsdc.compiler.report.Tool;
import dev.xsdc.compiler.report.Verdict;
import dev.xsdc.compiler.source.SchemaReader;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Validates documents in parallel, and reports on them in the order given. */
public final class Batch {
  private final SchemaSource schemas;
  private final ValidationOptions options;
  private final Tool tool;

  public Batch(SchemaSource schemas, ValidationOptions options, Tool tool) {
    this.tool = tool;
    this.schemas = schemas;
    this.options = options;
  }

  /** The reports on documents whose schema has errors: none is checked. */
  public static List<DocumentReport> withoutSchema(List<Document> documents) {
    SchemaSource broken =
        document -> {
          throw new NoSchemaException("the schema cannot be compiled");
        };
    return documents.stream()
        .map(new Batch(broken, ValidationOptions.defaults(), Tool.COMMAND_LINE)::validate)
        .toList();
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
    Attempt attempt = new Attempt(document);
    try {
      try {
        return attempt.validate();
      } finally {
        document.release();
      }
    } catch (NoSchemaException e) {
      return attempt.end(e.verdict(), e.finding());
    } catch (LimitExceededException e) {
      return attempt.end(Verdict.NOT_CHECKED, refusal(e));
    } catch (IOException e) {
      return attempt.end(Verdict.NOT_CHECKED, unreadable(e));
    }
  }

  private Finding refusal(LimitExceededException e) {
    String message = e.getMessage() + " (" + tool.limitSetting(Limits.name(e.limit())) + ")";
    return Finding.at(e.line(), e.column(), SchemaLimit.CODE, message);
  }

  private static Finding unreadable(IOException e) {
    return e instanceof Expansion.Exceeded
        ? Finding.of(SchemaLimit.CODE, IoErrors.reason(e))
        : Finding.of(SchemaReader.UNREADABLE, "cannot be read: " + IoErrors.reason(e));
  }

  /** The work on one document. Its warnings are reported however it ends. */
  private final class Attempt {
    private final Document document;
    private final long start = System.nanoTime();
    private List<Finding> warnings = List.of();

    Attempt(Document document) {
      this.document = document;
    }

    DocumentReport validate() throws IOException, NoSchemaException {
      Document readable = schemas.readsDocuments() ? document.rereadable() : document;
      SchemaSource.Choice choice = schemas.schemaFor(readable);
      warnings = choice.warnings();
      ValidationResult result = readable.validateWith(choice.schema().withOptions(options));
      List<Finding> errors = new ArrayList<>(choice.errors());
      for (ValidationError error : result.errors()) {
        errors.add(Finding.of(error));
      }
      int most = options.isFailFast() ? 1 : options.limit(Limit.ERRORS);
      boolean stopped = errors.size() > most || (errors.size() == most && !result.isComplete());
      return end(
          errors.isEmpty() ? Verdict.VALID : Verdict.INVALID,
          errors.subList(0, Math.min(most, errors.size())),
          stopped && !options.isFailFast());
    }

    DocumentReport end(Verdict verdict, Finding reason) {
      return end(verdict, List.of(reason), false);
    }

    private DocumentReport end(Verdict verdict, List<Finding> errors, boolean truncated) {
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      return new DocumentReport(
          document.name(), document.file(), verdict, errors, warnings, truncated, time);
    }
  }
}

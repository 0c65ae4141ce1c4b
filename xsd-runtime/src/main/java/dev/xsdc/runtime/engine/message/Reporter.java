package dev.xsdc.runtime.engine.message;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Location;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands errors on in the order of their discovery. An error may be provisional, because what looks
 * like a missing element can turn out to be a wrong order; later errors then wait behind it.
 */
public final class Reporter {
  /** With this many errors waiting, a provisional one stands as it is. */
  private static final int PATIENCE = 64;

  /** An error that may still be replaced. */
  public static final class Provisional {
    private ValidationError error;
    private boolean settled;

    private Provisional(ValidationError error, boolean settled) {
      this.error = error;
      this.settled = settled;
    }
  }

  private final DocumentContext document;
  private final PathNode.Repetition repetition;
  private final Deque<Provisional> waiting = new ArrayDeque<>(2);
  private @Nullable Consumer<ValidationError> sink;
  private long count;

  public Reporter(DocumentContext document, PathNode.Repetition repetition) {
    this.document = document;
    this.repetition = repetition;
  }

  public void begin(Consumer<ValidationError> sink) {
    this.sink = sink;
    count = 0;
  }

  /** How many errors there have been. */
  public long count() {
    return count;
  }

  public String path(PathNode place) {
    return place.path(repetition);
  }

  public void report(Problem problem) {
    add(new Provisional(error(problem), true));
  }

  public Provisional propose(Problem problem) {
    Provisional provisional = new Provisional(error(problem), false);
    add(provisional);
    return provisional;
  }

  /** Reports the error in place of the provisional one, unless that has gone out already. */
  public void replace(Provisional provisional, Problem problem) {
    provisional.error = error(problem);
    settle(provisional);
  }

  public void settle(Provisional provisional) {
    provisional.settled = true;
    flush(PATIENCE);
  }

  private void add(Provisional entry) {
    count++;
    waiting.add(entry);
    flush(PATIENCE);
  }

  /** Hands on what is settled, and more if over {@code patience} errors wait. */
  public void flush(int patience) {
    while (!waiting.isEmpty() && (waiting.getFirst().settled || waiting.size() > patience)) {
      requireNonNull(sink, "begin was not called").accept(waiting.removeFirst().error);
    }
  }

  private ValidationError error(Problem problem) {
    long location = problem.place.location;
    return new ValidationError(
            document.systemId,
            Location.line(location),
            Location.column(location),
            path(problem.place),
            problem.code,
            problem.message,
            problem.rule.file(),
            problem.rule.line())
        .withDetails(problem.details);
  }

  public void release() {
    sink = null;
    waiting.clear();
  }
}

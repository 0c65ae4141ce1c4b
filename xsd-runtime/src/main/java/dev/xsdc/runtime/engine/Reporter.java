package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.datatype.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands errors on in the order of their discovery. An error may be provisional, because what looks
 * like a missing element can turn out to be a wrong order; later errors then wait behind it.
 */
final class Reporter {
  /** With this many errors waiting, a provisional one stands as it is. */
  private static final int PATIENCE = 64;

  /** An error that may still be replaced. */
  static final class Provisional {
    private ValidationError error;
    private boolean settled;

    private Provisional(ValidationError error, boolean settled) {
      this.error = error;
      this.settled = settled;
    }
  }

  private final Run run;
  private final Deque<Provisional> waiting = new ArrayDeque<>(2);
  private @Nullable Consumer<ValidationError> sink;

  /** How many errors there have been. */
  long count;

  Reporter(Run run) {
    this.run = run;
  }

  void begin(Consumer<ValidationError> sink) {
    this.sink = sink;
    count = 0;
  }

  /** Reports an error at the start tag of the innermost open element. */
  void report(String code, String message, Rule rule) {
    report(run.open.here(), code, message, rule);
  }

  void report(PathNode place, String code, String message, Rule rule) {
    add(new Provisional(error(place, code, message, rule), true));
  }

  /** Reports a value that its type rejects. */
  void report(PathNode place, Fault fault, Rule typeRule) {
    String file = fault.schemaFile();
    Rule rule = file == null ? typeRule : new Rule(file, fault.schemaLine());
    report(place, fault.code(), place.subject() + " " + fault.message(), rule);
  }

  Provisional propose(PathNode place, String code, String message, Rule rule) {
    Provisional provisional = new Provisional(error(place, code, message, rule), false);
    add(provisional);
    return provisional;
  }

  /** Reports the error in place of the provisional one, unless that has gone out already. */
  void replace(Provisional provisional, PathNode place, String code, String message, Rule rule) {
    provisional.error = error(place, code, message, rule);
    settle(provisional);
  }

  void settle(Provisional provisional) {
    provisional.settled = true;
    flush(PATIENCE);
  }

  private void add(Provisional entry) {
    count++;
    waiting.add(entry);
    flush(PATIENCE);
  }

  /** Hands on what is settled, and more if over {@code patience} errors wait. */
  void flush(int patience) {
    while (!waiting.isEmpty() && (waiting.getFirst().settled || waiting.size() > patience)) {
      requireNonNull(sink, "begin was not called").accept(waiting.removeFirst().error);
    }
  }

  private ValidationError error(PathNode place, String code, String message, Rule rule) {
    String file = run.locator == null ? null : run.locator.getSystemId();
    return new ValidationError(
        file, place.line, place.column, place.toString(), code, message, rule.file(), rule.line());
  }

  void release() {
    sink = null;
    waiting.clear();
  }
}

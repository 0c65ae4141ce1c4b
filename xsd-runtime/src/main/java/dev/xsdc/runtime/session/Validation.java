package dev.xsdc.runtime.session;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.adapter.Input;
import dev.xsdc.runtime.engine.ElementObserver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** One call of {@code CompiledSchema.validate}: it gathers the errors, and knows when to stop. */
public final class Validation implements Consumer<ValidationError> {
  private final ValidationOptions options;
  private final @Nullable Consumer<? super ValidationError> listener;
  private final List<ValidationError> errors = new ArrayList<>();
  private boolean complete = true;

  public Validation(
      ValidationOptions options, @Nullable Consumer<? super ValidationError> listener) {
    this.options = options;
    this.listener = listener;
  }

  /** Validates the document. */
  public ValidationResult run(SessionPool pool, Input input, @Nullable ElementObserver observer)
      throws IOException {
    try (Session session = pool.take(options)) {
      session.begin(options, input.name(), this, observer);
      ValidationError fatal = session.read(input, null);
      if (fatal != null) {
        complete = false;
        accept(fatal);
      }
    } catch (Enough e) {
      complete = false;
    } catch (SAXException e) {
      // Only a SAX reader or a resolver of the caller's own throws any other.
      throw new IOException(e.getMessage(), e);
    }
    return new ValidationResult(errors, complete);
  }

  @Override
  public void accept(ValidationError error) {
    if (errors.size() < options.limit(Limit.ERRORS)) {
      errors.add(error);
    } else {
      complete = false;
    }
    if (listener != null) {
      listener.accept(error);
    }
    if (options.isFailFast() || (!complete && listener == null)) {
      throw new Enough();
    }
  }

  /** Unwinds the engine and the parser. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Enough() {
      super(null, null, false, false);
    }
  }
}

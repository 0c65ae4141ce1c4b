package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.SaxValidationException;
import dev.xsdc.runtime.ValidationError;
import java.util.function.Consumer;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Hands errors to the caller's {@link ErrorHandler}, or throws them if there is none. */
final class ErrorRelay implements Consumer<ValidationError> {
  private final Settings settings;

  ErrorRelay(Settings settings) {
    this.settings = settings;
  }

  /** Carries a {@link SAXException} out through the engine. */
  static final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final SAXException reason;

    Abort(SAXException reason) {
      super(null, reason, false, false);
      this.reason = reason;
    }
  }

  @Override
  public void accept(ValidationError error) {
    SAXParseException exception = new SaxValidationException(error);
    ErrorHandler handler = settings.errorHandler;
    try {
      if (handler != null) {
        handler.error(exception);
      }
    } catch (SAXException thrown) {
      throw new Abort(thrown);
    }
    if (handler == null || settings.options.isFailFast()) {
      throw new Abort(exception);
    }
  }

  /** Reports a refusal as a fatal error, whose cause tells it from a verdict. */
  SAXException refusal(LimitExceededException refusal) throws SAXException {
    return fatal(
        new SAXParseException(
            refusal.getMessage(), null, refusal.file(), refusal.line(), refusal.column(), refusal));
  }

  /** Reports a fatal error, and returns it to be thrown. */
  SAXException fatal(SAXParseException exception) throws SAXException {
    if (settings.errorHandler != null) {
      settings.errorHandler.fatalError(exception);
    }
    return exception;
  }
}

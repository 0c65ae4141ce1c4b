package dev.xsdc.runtime;

import org.xml.sax.SAXParseException;

/**
 * What the JAXP validators of a {@link CompiledSchema} report for a mistake in a document. Its
 * message starts with the code, as the JDK's do.
 */
public final class SaxValidationException extends SAXParseException {
  private static final long serialVersionUID = 1L;

  private final ValidationError error;

  /** Wraps an error. */
  public SaxValidationException(ValidationError error) {
    super(error.code() + ": " + error.message(), null, error.file(), error.line(), error.column());
    this.error = error;
  }

  /** Returns the error, with its path and the place of its rule in the schema. */
  public ValidationError error() {
    return error;
  }
}

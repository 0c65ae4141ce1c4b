package dev.xsdc.compiler.batch;

/** There is no schema to validate a document with; the message says why. */
public final class NoSchemaException extends Exception {
  private static final long serialVersionUID = 1L;

  NoSchemaException(String message) {
    super(message);
  }
}

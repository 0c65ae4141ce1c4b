package dev.xsdc.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import javax.xml.validation.Schema;

/**
 * A schema that xsdc has compiled to Java. It is immutable and thread-safe, and needs no set-up or
 * pooling by its caller.
 *
 * <pre>{@code
 * ValidationResult result = Invoice.schema().validate(path);
 * if (!result.isValid()) result.errors().forEach(System.err::println);
 * }</pre>
 *
 * <p>A document that is not well-formed is invalid, with an error like any other. One that goes
 * past a {@link Limit} is refused with a {@link LimitExceededException}. Nothing that a document
 * refers to is read, but through {@link ValidationOptions#withEntityResolver}. Streams and readers
 * are not closed.
 *
 * <p>A generated schema is serialized as the name of its class, and its options.
 */
public abstract class CompiledSchema extends Schema implements Serializable {
  private static final long serialVersionUID = 1L;

  /** For the runtime only: a later release may add abstract methods. */
  protected CompiledSchema() {}

  /**
   * Validates a file.
   *
   * @throws IOException if it cannot be read
   */
  public abstract ValidationResult validate(Path file) throws IOException;

  /** Validates encoded XML. */
  public abstract ValidationResult validate(byte[] document);

  /**
   * Validates encoded XML, in memory that does not grow with its length.
   *
   * @throws IOException if the stream throws it
   */
  public abstract ValidationResult validate(InputStream document) throws IOException;

  /**
   * Validates decoded XML. The encoding that it declares is ignored.
   *
   * @throws IOException if the reader throws it
   */
  public abstract ValidationResult validate(Reader document) throws IOException;

  /**
   * Validates a stream, SAX, DOM or StAX source. Its system identifier names it in errors.
   *
   * @throws IOException if it cannot be read, or has only an address that is not a local file
   * @throws IllegalArgumentException if it is of another kind, or holds no document or element
   */
  public abstract ValidationResult validate(Source document) throws IOException;

  /**
   * Validates a source, and hands each error to a listener as soon as it is certain. Validation
   * goes on past {@link Limit#ERRORS}, though the result keeps no more than that. The listener may
   * stop it by throwing.
   *
   * @throws IOException as {@link #validate(Source)} does
   */
  public abstract ValidationResult validate(
      Source document, Consumer<? super ValidationError> errors) throws IOException;

  /**
   * Validates a source, and tells a listener what was learned of each element and attribute.
   *
   * @throws IOException as {@link #validate(Source)} does
   */
  public abstract ValidationResult validate(Source document, InfosetListener infoset)
      throws IOException;

  /** Returns the options with which this schema and its JAXP validators work. */
  public abstract ValidationOptions options();

  /** Returns the same schema with other options. This is cheap. */
  public abstract CompiledSchema withOptions(ValidationOptions options);
}

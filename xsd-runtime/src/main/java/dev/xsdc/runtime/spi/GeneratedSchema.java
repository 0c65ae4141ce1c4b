package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.InfosetListener;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.adapter.Input;
import dev.xsdc.runtime.infoset.InfosetFeed;
import dev.xsdc.runtime.jaxp.Jaxp;
import dev.xsdc.runtime.session.SessionPool;
import dev.xsdc.runtime.session.Validation;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import javax.xml.validation.Validator;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** The one implementation of {@link CompiledSchema}. */
final class GeneratedSchema extends CompiledSchema {
  private static final long serialVersionUID = 1L;

  // Kryo copies the fields that are not transient, and calls no method afterwards.
  private final Class<?> entry;
  private final ValidationOptions options;
  private transient @Nullable SessionPool pool;

  GeneratedSchema(Class<?> entry, @Nullable SessionPool pool, ValidationOptions options) {
    this.entry = entry;
    this.pool = pool;
    this.options = options;
  }

  @SuppressWarnings("unused") // For Kryo, which then sets the fields.
  private GeneratedSchema() {
    this(GeneratedSchema.class, null, ValidationOptions.defaults());
  }

  Class<?> entry() {
    return entry;
  }

  /** Threads may race here: all find the same pool, whose fields are final. */
  private SessionPool pool() {
    SessionPool known = pool;
    if (known == null) {
      try {
        known = ((GeneratedSchema) SchemaReference.schemaOf(entry)).pool();
      } catch (InvalidObjectException e) {
        throw new IllegalStateException(e.getMessage(), e);
      }
      pool = known;
    }
    return known;
  }

  @Override
  public ValidationResult validate(Path file) throws IOException {
    return validate(Input.of(file));
  }

  @Override
  public ValidationResult validate(byte[] document) {
    try {
      return validate(Input.of(document));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public ValidationResult validate(InputStream document) throws IOException {
    return validate(Input.of(new InputSource(Objects.requireNonNull(document, "document"))));
  }

  @Override
  public ValidationResult validate(Reader document) throws IOException {
    return validate(Input.of(new InputSource(Objects.requireNonNull(document, "document"))));
  }

  @Override
  public ValidationResult validate(Source document) throws IOException {
    return validate(Input.of(document));
  }

  @Override
  public ValidationResult validate(Source document, Consumer<? super ValidationError> errors)
      throws IOException {
    Objects.requireNonNull(errors, "errors");
    return new Validation(options, errors).run(pool(), Input.of(document), null);
  }

  @Override
  public ValidationResult validate(Source document, InfosetListener infoset) throws IOException {
    InfosetFeed feed = new InfosetFeed(Objects.requireNonNull(infoset, "infoset"));
    return new Validation(options, null).run(pool(), Input.of(document), feed);
  }

  private ValidationResult validate(Input input) throws IOException {
    return new Validation(options, null).run(pool(), input, null);
  }

  @Override
  public ValidationOptions options() {
    return options;
  }

  @Override
  public CompiledSchema withOptions(ValidationOptions options) {
    return new GeneratedSchema(entry, pool, Objects.requireNonNull(options, "options"));
  }

  @Override
  public Validator newValidator() {
    return Jaxp.newValidator(pool(), options);
  }

  @Override
  public ValidatorHandler newValidatorHandler() {
    return Jaxp.newValidatorHandler(pool(), options);
  }

  @Override
  public String toString() {
    return entry.getName() + ".schema()";
  }

  private Object writeReplace() throws ObjectStreamException {
    return new SchemaReference(entry, options);
  }

  @SuppressWarnings("UnusedVariable") // The signature is the serialization protocol's.
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a schema is serialized as a reference");
  }
}

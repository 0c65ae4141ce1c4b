package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.SaxValidationException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.validation.Validator;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads documents that have no schema yet. They go through the validator of an empty schema, so
 * that the parser, the limits and the messages are those of validation.
 */
public final class XmlReading {
  private static final Recipe EMPTY_SCHEMA =
      new Recipe(
          List.of(
              SchemaInput.ofText(
                  URI.create("urn:xsdc:empty"),
                  "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>")),
          CompilerOptions.of(XsdVersion.V1_1));

  private final CompiledSchema schema;

  XmlReading(ValidatorCache cache, ValidationOptions options) {
    this.schema = emptySchema(cache).withOptions(options.withFailFast(false));
  }

  /** A validator that declares nothing: its errors other than {@code cvc-} are those of XML. */
  public static CompiledSchema emptySchema(ValidatorCache cache) {
    try {
      return cache.load(EMPTY_SCHEMA).schema();
    } catch (BrokenSchemaException e) {
      throw new IllegalStateException("the empty schema has errors", e);
    }
  }

  /**
   * Sends the document's events to the handler, which must not throw.
   *
   * @return where the document stops being XML; empty if it is well-formed
   * @throws LimitExceededException as validation does
   */
  Optional<ValidationError> read(Document document, ContentHandler handler) throws IOException {
    Validator validator = schema.newValidator();
    validator.setErrorHandler(new DefaultHandler());
    try (InputStream in = document.open()) {
      InputSource text = new InputSource(in);
      text.setSystemId(document.base().toString());
      try {
        validator.validate(new SAXSource(text), new SAXResult(handler));
        return Optional.empty();
      } catch (SaxValidationException fatal) {
        if (document instanceof CompressedDocument) {
          in.transferTo(OutputStream.nullOutputStream());
        }
        return Optional.of(fatal.error());
      }
    } catch (SAXException e) {
      throw e.getCause() instanceof LimitExceededException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }
}

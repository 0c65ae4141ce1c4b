package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;

/** What the two factories share: generate Java, compile it in memory, and load it. */
abstract class CompilingSchemaFactory extends SchemaFactory {
  private static final String CLASS_NAME = "xsdc.generated.Compiled";

  /** What keeps a document from being read to its end, as opposed to a fault in the schema. */
  private static final Set<String> FATAL =
      Set.of("xml-not-well-formed", "xml-encoding", "xsdc-external-entity", SchemaLimit.CODE);

  private final String language;
  private final FactorySettings settings;
  private @Nullable ErrorHandler errorHandler;
  private @Nullable LSResourceResolver resourceResolver;

  CompilingSchemaFactory(XsdVersion version, String language) {
    this.language = language;
    this.settings = new FactorySettings(version);
  }

  @Override
  public boolean isSchemaLanguageSupported(String schemaLanguage) {
    if (schemaLanguage.isEmpty()) {
      throw new IllegalArgumentException("the schema language is empty");
    }
    return schemaLanguage.equals(language);
  }

  @Override
  public CompiledSchema newSchema(File schema) throws SAXException {
    return newSchema(new StreamSource(schema));
  }

  @Override
  public CompiledSchema newSchema(URL schema) throws SAXException {
    return newSchema(new StreamSource(schema.toExternalForm()));
  }

  @Override
  public CompiledSchema newSchema(Source schema) throws SAXException {
    return newSchema(new Source[] {schema});
  }

  @Override
  public CompiledSchema newSchema(Source[] schemas) throws SAXException {
    try {
      JavacUnavailableException.throwIfUnavailable();
    } catch (JavacUnavailableException e) {
      throw fatal(new SAXParseException(e.getMessage(), null, e));
    }
    List<SchemaInput> inputs = new ArrayList<>();
    for (Source schema : schemas) {
      inputs.add(read(Objects.requireNonNull(schema, "schema"), inputs.size() + 1));
    }
    Compilation compilation =
        new SchemaCompiler(settings.options(), new ResolverAdapter(resourceResolver, settings))
            .generate(inputs, CLASS_NAME);
    report(compilation.diagnostics());
    CompiledSchema schema = load(compilation);
    return schema.withOptions(schema.options().withDoctypeAllowed(settings.isDoctypeAllowed()));
  }

  /**
   * Not supported, since it would let each document choose what gets compiled and run.
   *
   * @throws UnsupportedOperationException always
   */
  @Override
  public CompiledSchema newSchema() {
    throw new UnsupportedOperationException(
        "xsdc does not follow xsi:schemaLocation; pass the schema documents to newSchema");
  }

  private SchemaInput read(Source schema, int number) throws SAXException {
    try {
      return SchemaSources.toInput(schema, number);
    } catch (SAXParseException e) {
      throw fatal(e);
    } catch (IOException e) {
      String message = "cannot read the schema: " + e.getMessage();
      throw fatal(new SAXParseException(message, null, schema.getSystemId(), -1, -1, e));
    }
  }

  /** Tells the handler of every fault, and then throws the first error. */
  private void report(List<Diagnostic> diagnostics) throws SAXException {
    SAXParseException first = null;
    for (Diagnostic diagnostic : diagnostics) {
      SAXParseException exception = toException(diagnostic);
      if (diagnostic.isError() && first == null) {
        first = exception;
      }
      if (errorHandler == null) {
        continue;
      }
      if (!diagnostic.isError()) {
        errorHandler.warning(exception);
      } else if (FATAL.contains(diagnostic.code())) {
        errorHandler.fatalError(exception);
      } else {
        errorHandler.error(exception);
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private static CompiledSchema load(Compilation compilation) {
    try {
      Class<?> entry = InMemoryCompiler.compile(compilation.sources()).load(CLASS_NAME);
      return (CompiledSchema) entry.getMethod("schema").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated validator does not load", e);
    }
  }

  private SAXParseException fatal(SAXParseException exception) throws SAXException {
    if (errorHandler != null) {
      errorHandler.fatalError(exception);
    }
    return exception;
  }

  private static SAXParseException toException(Diagnostic diagnostic) {
    StringBuilder message = new StringBuilder(diagnostic.code() + ": " + diagnostic.message());
    for (Diagnostic.Note note : diagnostic.notes()) {
      message.append(" (").append(note.location()).append(": ").append(note.message()).append(')');
    }
    Location at = diagnostic.location();
    return new SAXParseException(
        message.toString(),
        null,
        at.file(),
        at.line() > 0 ? at.line() : -1,
        at.column() > 0 ? at.column() : -1);
  }

  @Override
  public void setErrorHandler(@Nullable ErrorHandler errorHandler) {
    this.errorHandler = errorHandler;
  }

  @Override
  public @Nullable ErrorHandler getErrorHandler() {
    return errorHandler;
  }

  @Override
  public void setResourceResolver(@Nullable LSResourceResolver resourceResolver) {
    this.resourceResolver = resourceResolver;
  }

  @Override
  public @Nullable LSResourceResolver getResourceResolver() {
    return resourceResolver;
  }

  @Override
  public boolean getFeature(String name) throws SAXNotRecognizedException {
    return settings.feature(name);
  }

  @Override
  public void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    settings.setFeature(name, value);
  }

  @Override
  public Object getProperty(String name) throws SAXNotRecognizedException {
    return settings.property(name);
  }

  @Override
  public void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    settings.setProperty(name, value);
  }
}

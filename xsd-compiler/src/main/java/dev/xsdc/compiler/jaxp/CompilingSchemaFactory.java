package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.javac.CompiledClasses;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
    List<SuppliedDocument> documents = new ArrayList<>();
    for (Source schema : schemas) {
      documents.add(read(Objects.requireNonNull(schema, "schema"), documents.size() + 1));
    }
    CompilerOptions options = settings.options();
    ResolverAdapter resolver = new ResolverAdapter(resourceResolver, settings);
    Path folder = settings.cacheFolder();
    FactoryCache cache =
        folder == null ? null : new FactoryCache(folder, documents, options, resolver);
    Optional<FactoryCache.Entry> cached = cache == null ? Optional.empty() : cache.find();
    if (cached.isPresent()) {
      report(cached.get().warnings());
      return load(cached.get().classes());
    }
    return load(compile(documents, new SchemaCompiler(options, resolver), cache));
  }

  private CompiledClasses compile(
      List<SuppliedDocument> documents, SchemaCompiler compiler, @Nullable FactoryCache cache)
      throws SAXException {
    try {
      JavacUnavailableException.throwIfUnavailable();
    } catch (JavacUnavailableException e) {
      throw fatal(new SAXParseException(e.getMessage(), null, e));
    }
    List<SchemaInput> inputs = documents.stream().map(SuppliedDocument::input).toList();
    // An entry of the cache has all classes; without one, only those in use are waited for.
    SourceForm form = cache == null ? SourceForm.ON_DEMAND : SourceForm.PACKED;
    Compilation compilation = compiler.generate(inputs, CLASS_NAME, form);
    List<Finding> findings = Finding.of(compilation);
    report(findings);
    CompiledClasses classes =
        cache == null
            ? new CompiledClasses(InMemoryCompiler.compileOnDemand(compilation.sources()))
            : InMemoryCompiler.compile(compilation.sources());
    if (cache != null) {
      try {
        cache.keep(new FactoryCache.Entry(classes, findings), compilation.dependencies());
      } catch (IOException e) {
        String message = "xsdc-cache: the validator could not be cached: " + IoErrors.describe(e);
        warn(new Finding(Finding.Severity.WARNING, message, FactorySettings.CACHE, -1, -1));
      }
    }
    return classes;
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

  private SuppliedDocument read(Source schema, int number) throws SAXException {
    try {
      return SchemaSources.read(schema, number);
    } catch (SAXParseException e) {
      throw fatal(e);
    } catch (IOException e) {
      String message = "cannot read the schema: " + e.getMessage();
      throw fatal(new SAXParseException(message, null, schema.getSystemId(), -1, -1, e));
    }
  }

  /** Tells the handler of every fault, and then throws the first error. */
  private void report(List<Finding> findings) throws SAXException {
    SAXParseException first = null;
    for (Finding finding : findings) {
      if (finding.severity() == Finding.Severity.WARNING) {
        warn(finding);
        continue;
      }
      SAXParseException exception = finding.toException();
      first = first == null ? exception : first;
      if (errorHandler != null && finding.severity() == Finding.Severity.FATAL) {
        errorHandler.fatalError(exception);
      } else if (errorHandler != null) {
        errorHandler.error(exception);
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** A warning may tell of checks that are lost, and frameworks set no handler. */
  private void warn(Finding warning) throws SAXException {
    if (errorHandler != null) {
      errorHandler.warning(warning.toException());
    } else {
      System.getLogger("dev.xsdc").log(System.Logger.Level.WARNING, warning.toString());
    }
  }

  private CompiledSchema load(CompiledClasses classes) {
    try {
      Object schema = classes.load(CLASS_NAME).getMethod("schema").invoke(null);
      return settings.jaxp().applyTo((CompiledSchema) schema);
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

package dev.xsdc.runtime;

import dev.xsdc.runtime.factory.JaxpSettings;
import dev.xsdc.runtime.factory.SchemaSet;
import dev.xsdc.runtime.factory.ValidatorLookup;
import dev.xsdc.runtime.spi.ValidatorProvider;
import java.io.File;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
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

/**
 * Given schema documents, returns the validator that was generated from them at build time. It is
 * for frameworks that load schemas themselves, and needs neither the compiler nor a JDK.
 *
 * <p>Documents are matched by what they say, whatever their address and the kind of source. If no
 * validator matches, or more than one, {@code newSchema} fails and says why. It never falls back on
 * another validator.
 *
 * <p>It is not registered as a service. To make it the default, start Java with
 *
 * <pre>
 * -Djavax.xml.validation.SchemaFactory:http://www.w3.org/2001/XMLSchema=dev.xsdc.runtime.GeneratedSchemaFactory
 * </pre>
 */
public final class GeneratedSchemaFactory extends SchemaFactory {
  private static final String XSD_11 = "http://www.w3.org/XML/XMLSchema/v1.1";

  private final @Nullable ValidatorLookup chosen;
  private final JaxpSettings settings = new JaxpSettings();
  private @Nullable ErrorHandler errorHandler;
  private @Nullable LSResourceResolver resourceResolver;

  /** Creates a factory that chooses among all generated validators on the class or module path. */
  public GeneratedSchemaFactory() {
    chosen = null;
  }

  /**
   * Creates a factory that chooses among the given validators, and keeps their options.
   *
   * @throws IllegalArgumentException if one was compiled in memory, or by a release of xsdc that
   *     had no such factory
   */
  public GeneratedSchemaFactory(CompiledSchema first, CompiledSchema... others) {
    List<ValidatorProvider> providers = new ArrayList<>(List.of(ValidatorProvider.of(first)));
    for (CompiledSchema other : others) {
      providers.add(ValidatorProvider.of(other));
    }
    chosen = new ValidatorLookup(providers);
  }

  /** Returns true for both versions of XML Schema. A validator keeps the one it was built by. */
  @Override
  public boolean isSchemaLanguageSupported(String schemaLanguage) {
    if (schemaLanguage.isEmpty()) {
      throw new IllegalArgumentException("the schema language is empty");
    }
    return schemaLanguage.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
        || schemaLanguage.equals(XSD_11);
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
      SchemaSet documents = new SchemaSet(schemas, settings, resourceResolver, errorHandler);
      return settings.applyTo((chosen != null ? chosen : new ValidatorLookup()).find(documents));
    } catch (SAXException e) {
      SAXParseException fatal =
          e instanceof SAXParseException located
              ? located
              : new SAXParseException(e.getMessage(), null, e.getException());
      if (errorHandler != null) {
        errorHandler.fatalError(fatal);
      }
      throw fatal;
    }
  }

  /**
   * Not supported, since a generated validator ignores {@code xsi:schemaLocation}.
   *
   * @throws UnsupportedOperationException always
   */
  @Override
  public CompiledSchema newSchema() {
    throw new UnsupportedOperationException(
        "xsdc does not follow xsi:schemaLocation; pass the schema documents to newSchema");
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

package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.SaxValidationException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.DomReader;
import dev.xsdc.runtime.adapter.Input;
import dev.xsdc.runtime.session.Session;
import dev.xsdc.runtime.session.SessionPool;
import java.io.IOException;
import java.util.Objects;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.Validator;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/** JAXP's {@link Validator}. */
final class SourceValidator extends Validator {
  /** How error handlers written for Xerces and the JDK find the place of an error in a DOM. */
  private static final String CURRENT_ELEMENT =
      "http://apache.org/xml/properties/dom/current-element-node";

  private final SessionPool pool;
  private final ValidationOptions initialOptions;
  private Settings settings;
  private @Nullable DomReader tree;

  SourceValidator(SessionPool pool, ValidationOptions options) {
    this.pool = pool;
    this.initialOptions = options;
    this.settings = new Settings(options);
  }

  @Override
  public void reset() {
    settings = new Settings(initialOptions);
  }

  @Override
  public void validate(Source source, @Nullable Result result) throws SAXException, IOException {
    Objects.requireNonNull(source, "source");
    ErrorRelay errors = new ErrorRelay(settings);
    tree = source instanceof DOMSource dom ? new DomReader(dom) : null;
    ValidationError fatal;
    ValidationOptions options = settings.readingOptions();
    try (Session session = pool.take(options)) {
      Input input = tree == null ? Input.of(source) : Input.of(tree, source.getSystemId());

      Findings findings = result == null ? null : new Findings();
      session.begin(options, input.name(), errors, findings);
      Augmenter augmenter = null;
      if (result != null && findings != null) {
        augmenter = new Augmenter(session.saxInput(), findings, settings);
        Results.connect(augmenter, findings, source, tree, result);
      }
      fatal = session.read(input, augmenter);
    } catch (ErrorRelay.Abort abort) {
      throw abort.reason;
    } catch (LimitExceededException refusal) {
      throw errors.refusal(refusal);
    } finally {
      tree = null;
    }
    if (fatal != null) {
      throw errors.fatal(new SaxValidationException(fatal));
    }
  }

  @Override
  public void setErrorHandler(@Nullable ErrorHandler errorHandler) {
    settings.errorHandler = errorHandler;
  }

  @Override
  public @Nullable ErrorHandler getErrorHandler() {
    return settings.errorHandler;
  }

  @Override
  public void setResourceResolver(@Nullable LSResourceResolver resourceResolver) {
    settings.resourceResolver = resourceResolver;
  }

  @Override
  public @Nullable LSResourceResolver getResourceResolver() {
    return settings.resourceResolver;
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
  public @Nullable Object getProperty(String name) throws SAXNotRecognizedException {
    if (!name.equals(CURRENT_ELEMENT)) {
      return settings.property(name);
    }
    Node node = tree == null ? null : tree.current();
    while (node != null && !(node instanceof Element)) {
      node = node.getParentNode();
    }
    return node;
  }

  @Override
  public void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (name.equals(CURRENT_ELEMENT)) {
      throw new SAXNotSupportedException(name + " can only be read");
    }
    settings.setProperty(name, value);
  }
}

package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.SaxInput;
import dev.xsdc.runtime.session.Session;
import dev.xsdc.runtime.session.SessionPool;
import dev.xsdc.runtime.xml.MalformedXmlException;
import javax.xml.validation.TypeInfoProvider;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.ErrorHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.helpers.DefaultHandler;

/** JAXP's {@link ValidatorHandler}. As a {@link DTDHandler} it hears of unparsed entities. */
final class EventValidator extends ValidatorHandler implements DTDHandler {
  private final SessionPool pool;
  private final Settings settings;
  private final ErrorRelay errors;
  private final Findings findings = new Findings();
  private @Nullable ContentHandler receiver;
  private @Nullable Locator locator;
  private @Nullable Session session;
  private @Nullable SaxInput engine;

  /** The engine itself while no receiver wants the events, which is faster. */
  private @Nullable DefaultHandler target;

  /** What ended this document. Further tags get it again, so that none passes unchecked. */
  private @Nullable SAXException failure;

  EventValidator(SessionPool pool, ValidationOptions options) {
    this.pool = pool;
    this.settings = new Settings(options);
    this.errors = new ErrorRelay(settings);
  }

  @Override
  public void setDocumentLocator(@Nullable Locator locator) {
    this.locator = locator;
    if (engine != null) {
      engine.setDocumentLocator(locator);
    }
    if (receiver != null) {
      receiver.setDocumentLocator(locator);
    }
  }

  @Override
  public void startDocument() throws SAXException {
    finish();
    findings.reset();
    failure = null;
    if (receiver != null) {
      receiver.startDocument();
    }
  }

  @Override
  public void endDocument() throws SAXException {
    finish();
    locator = null;
    if (receiver != null) {
      receiver.endDocument();
    }
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) throws SAXException {
    target().startPrefixMapping(orEmpty(prefix), orEmpty(namespace));
  }

  @Override
  public void endPrefixMapping(String prefix) throws SAXException {
    target().endPrefixMapping(orEmpty(prefix));
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes)
      throws SAXException {
    try {
      target().startElement(orEmpty(namespace), local(localName, name), orEmpty(name), attributes);
    } catch (ErrorRelay.Abort | LimitExceededException e) {
      throw fail(e);
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) throws SAXException {
    try {
      target().endElement(orEmpty(namespace), local(localName, name), orEmpty(name));
    } catch (ErrorRelay.Abort | LimitExceededException e) {
      throw fail(e);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    try {
      target().characters(text, start, length);
    } catch (ErrorRelay.Abort | LimitExceededException e) {
      throw fail(e);
    }
  }

  @Override
  public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
    try {
      target().ignorableWhitespace(text, start, length);
    } catch (ErrorRelay.Abort | LimitExceededException e) {
      throw fail(e);
    }
  }

  @Override
  public void processingInstruction(String name, String data) throws SAXException {
    if (receiver != null) {
      receiver.processingInstruction(name, data);
    }
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    MalformedXmlException unknownText = MalformedXmlException.ofSkipped(name, locator);
    if (unknownText != null) {
      try {
        errors.accept(
            unknownText.toError(
                locator == null ? null : locator.getSystemId(),
                session == null ? "/" : session.path()));
      } catch (ErrorRelay.Abort e) {
        throw fail(e);
      }
    }
    if (receiver != null) {
      receiver.skippedEntity(name);
    }
  }

  @Override
  public void notationDecl(String name, String publicId, String systemId) {}

  @Override
  public void unparsedEntityDecl(String name, String publicId, String systemId, String notation)
      throws SAXException {
    target().unparsedEntityDecl(name, publicId, systemId, notation);
  }

  private DefaultHandler target() throws SAXException {
    if (target != null) {
      return target;
    }
    if (failure != null) {
      throw failure;
    }
    session = pool.take(settings.options);
    SaxInput engine = session.saxInput();
    this.engine = engine;
    session.begin(settings.options, null, errors, receiver == null ? null : findings);
    engine.setDocumentLocator(locator);
    target = receiver == null ? engine : augmenter(engine);
    return target;
  }

  private Augmenter augmenter(SaxInput engine) {
    Augmenter augmenter =
        target instanceof Augmenter current ? current : new Augmenter(engine, findings, settings);
    augmenter.receiver = receiver;
    return augmenter;
  }

  private SAXException fail(RuntimeException cause) {
    finish();
    try {
      failure =
          cause instanceof LimitExceededException refusal
              ? errors.refusal(located(refusal))
              : ((ErrorRelay.Abort) cause).reason;
    } catch (SAXException thrownByHandler) {
      failure = thrownByHandler;
    }
    return failure;
  }

  private LimitExceededException located(LimitExceededException e) {
    Locator at = locator;
    return at == null
        ? e
        : new LimitExceededException(
            e.limit(), e.value(), at.getSystemId(), at.getLineNumber(), at.getColumnNumber());
  }

  private void finish() {
    if (session != null) {
      session.close();
    }
    session = null;
    engine = null;
    target = null;
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  /** A parser that is not aware of namespaces gives only the name as written. */
  private static String local(@Nullable String localName, String name) {
    return localName == null || localName.isEmpty() ? name : localName;
  }

  @Override
  public void setContentHandler(@Nullable ContentHandler receiver) {
    this.receiver = receiver;
    if (engine != null) {
      target = augmenter(engine);
    }
  }

  @Override
  public @Nullable ContentHandler getContentHandler() {
    return receiver;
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
  public TypeInfoProvider getTypeInfoProvider() {
    return findings;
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
    return settings.property(name);
  }

  @Override
  public void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    settings.setProperty(name, value);
  }
}

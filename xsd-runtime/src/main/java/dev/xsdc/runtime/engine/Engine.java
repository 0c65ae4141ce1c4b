package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.engine.assertion.AssertionRunner;
import dev.xsdc.runtime.input.SpaceIgnoring;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.KeyScope;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import java.util.function.Consumer;
import javax.xml.namespace.NamespaceContext;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Validates the SAX events of one document after another, on one thread at a time.
 *
 * <p>An element whose declaration and type say everything takes a short path that touches only the
 * generated checks. All else takes the general one: the root, what a key may select or read, and
 * every element while an assertion or an observer watches.
 */
public final class Engine extends DefaultHandler implements SpaceIgnoring {
  private final Run run;
  private final SchemaTables tables;
  private final Names names;
  private final OpenElements open;
  private final StartTag tag;
  private final ElementText text;
  private final Identifiers identifiers;
  private final InheritedAttributes inherited;
  private final AttributeValidator attributes;
  private final CurrentAttributes currentAttributes;
  private final CurrentElement element;
  private final Children children;
  private final Governance governance;
  private final ElementValue value;
  private @Nullable KeySelector keys;
  private @Nullable AssertionRunner assertions;
  private @Nullable ElementObserver observer;

  /** Whether an assertion or an observer needs to see every element. */
  private boolean watched;

  private boolean recording;

  public Engine(SchemaTables tables) {
    this.tables = tables;
    run = new Run(tables);
    names = run.names;
    open = run.open;
    tag = new StartTag(run);
    text = new ElementText(run);
    identifiers = new Identifiers(run);
    inherited = new InheritedAttributes(open);
    attributes = new AttributeValidator(run, tag, identifiers, inherited);
    currentAttributes = new CurrentAttributes(run, tag, attributes, inherited);
    element = new CurrentElement(run, text, currentAttributes);
    children = new Children(run, text);
    governance = new Governance(run, tag, attributes, element);
    value = new ElementValue(run, text, identifiers);
  }

  /** Prepares for a document. To stop early, {@code errors} may throw. */
  public void begin(
      ValidationOptions options,
      Consumer<ValidationError> errors,
      @Nullable ElementObserver observer) {
    this.observer = observer;
    // The root takes the general path, whose end settles the IDREFs.
    watched = true;
    run.begin(options);
    run.reporter.begin(errors);
    tag.begin();
    text.begin();
  }

  /** Reports the errors that were held back to be worded better; for a document that breaks off. */
  public void flush() {
    run.reporter.flush(0);
  }

  /** Drops all that is left of the document, however it ended. */
  public void release() {
    observer = null;
    keys = null;
    recording = false;
    assertions = null;
    run.release();
    tag.release();
    text.release();
    identifiers.release();
    inherited.release();
    currentAttributes.release();
  }

  /** Gives the prefixes that are declared around the document, which is then a fragment. */
  public void setOuterNamespaces(@Nullable NamespaceContext outer) {
    run.namespaces.outer = outer;
  }

  /** An XPath to the innermost open element. */
  public String path() {
    return open.depth == 0 ? "/" : open.here().toString();
  }

  @Override
  public void setDocumentLocator(@Nullable Locator locator) {
    run.locator = locator;
  }

  @Override
  public void unparsedEntityDecl(
      String name,
      @Nullable String publicId,
      @Nullable String systemId,
      @Nullable String notation) {
    identifiers.declareEntity(name);
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    run.namespaces.declare(prefix, namespace);
  }

  @Override
  public void endPrefixMapping(String prefix) {
    run.namespaces.undeclare();
  }

  @Override
  public void startElement(String namespace, String localName, String written, Attributes given) {
    text.endRun();
    Name name = names.of(namespace, localName, written.isEmpty() ? localName : written);
    Frame parent = open.top();
    int match =
        parent.is(Frame.SCREENS_CHILDREN)
            ? ContentModel.REJECT
            : tables.type(parent.type).children.next(parent, name.symbol, namespace);
    if (match == ContentModel.REJECT) {
      match = children.screen(parent, name);
    }
    Frame frame = open.push(parent, name, run.line(), run.column());
    tag.read(given);
    if (match >= 0 && !watched && tag.roles == Name.ORDINARY) {
      ElementDeclaration declaration = tables.element(match);
      if (declaration.plain && (keys == null || !keys.mayNeed(name))) {
        TypeDefinition type = declaration.type;
        frame.declaration = match;
        frame.type = type.number;
        if ((tag.size | type.requiredAttributes) != 0) {
          attributes.check(type);
        }
        text.open(frame, ElementText.modeOf(type));
        return;
      }
    }
    startInFull(parent, frame, name, match);
  }

  private void startInFull(Frame parent, Frame frame, Name name, int match) {
    frame.flags = Frame.IN_FULL;
    frame.errorsBefore = run.reporter.count;
    attributes.forgetErrors();
    governance.assess(parent, frame, name, match);
    element.assessed();
    TypeDefinition type = run.type(frame);
    ElementDeclaration declaration = run.declaration(frame);
    if (!frame.is(Frame.SKIPPED)) {
      attributes.check(type);
      if (type.hasActiveDefaults) {
        attributes.applyDefaults(type);
      }
      KeyScope scope = declaration == null ? null : declaration.keys;
      if (scope != null && keys == null) {
        keys = new KeySelector(run, element);
      }
      if (keys != null && (scope != null || keys.isActive())) {
        keys.start(name, scope);
      }
    }
    if (recording || type.assertions != null) {
      if (assertions == null) {
        assertions = new AssertionRunner();
      }
      frame.flags |= Frame.RECORDED;
      assertions.start(element, type.assertions);
    }
    updateWatchers();
    text.open(frame, textMode(frame, type, declaration));
    if (observer != null) {
      observer.start(element);
    }
  }

  private void updateWatchers() {
    recording = assertions != null && assertions.isRecording();
    watched = recording || observer != null;
  }

  private int textMode(Frame frame, TypeDefinition type, @Nullable ElementDeclaration declaration) {
    if (frame.is(Frame.SKIPPED | Frame.SPOILED)) {
      return ElementText.IGNORE;
    }
    if (frame.is(Frame.NIL)) {
      return ElementText.FORBIDDEN;
    }
    int mode = ElementText.modeOf(type);
    if (declaration != null && declaration.value != null) {
      frame.flags |= Frame.SCREENS_CHILDREN;
      return type.content >= TypeDefinition.MIXED || type.value != null ? ElementText.KEEP : mode;
    }
    boolean needed =
        observer != null || frame.is(Frame.RECORDED) || (keys != null && keys.awaitsValue());
    return mode == ElementText.MEASURE && needed ? ElementText.KEEP : mode;
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.add(characters, start, length);
    if (recording) {
      requireNonNull(assertions).text(characters, start, length);
    }
  }

  @Override
  public boolean ignoresSpace() {
    return text.mode == ElementText.WHITE_SPACE_ONLY;
  }

  @Override
  public void ignorableWhitespace(char[] characters, int start, int length) {
    characters(characters, start, length);
  }

  @Override
  public void endElement(String namespace, String localName, String written) {
    text.endRun();
    Frame frame = open.top();
    if (frame.is(Frame.IN_FULL)) {
      endInFull(frame);
    } else if (text.mode != ElementText.MEASURE) {
      TypeDefinition type = tables.type(frame.type);
      SimpleType simple = type.value;
      if (simple != null) {
        text.check(frame, simple);
      } else if (!type.children.canEnd(frame)) {
        children.finish(frame, type);
      }
    }
    open.depth--;
    text.mode = open.top().textMode;
  }

  private void endInFull(Frame frame) {
    if (!frame.is(Frame.SKIPPED | Frame.NIL | Frame.SPOILED)) {
      TypeDefinition type = run.type(frame);
      children.finish(frame, type);
      value.check(frame, type);
    }
    if (frame.is(Frame.RECORDED)) {
      requireNonNull(assertions).end(element);
    }
    if (keys != null && keys.isActive()) {
      keys.end();
    }
    inherited.close();
    if (open.depth == 1) {
      identifiers.finish();
    }
    updateWatchers();
    if (observer != null) {
      observer.end(element);
    }
  }
}

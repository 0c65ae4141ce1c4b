package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.engine.assertion.AssertionRunner;
import dev.xsdc.runtime.engine.identity.Identifiers;
import dev.xsdc.runtime.engine.identity.KeySelector;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.KeyScope;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Takes the elements that need more than their type's checks: the root, those with {@code xsi:}
 * attributes, value constraints or errors, what a key may select or read, and every element while
 * an assertion or an observer watches.
 */
final class GeneralPath {
  private final SchemaTables tables;
  private final DocumentContext document;
  private final OpenElements open;
  private final Reporter reporter;
  private final Identifiers identifiers;
  private final Steps steps;
  private final ElementText text;
  private final AttributeValidator attributes;
  private final Children children;
  private final BaseUris bases;
  private final int xmlBase;
  private final CurrentElement element;
  private final Governance governance;
  private final ElementValue value;

  private @Nullable KeySelector keys;
  private @Nullable AssertionRunner assertions;
  private @Nullable ElementObserver observer;
  private boolean recording;

  /** Whether an assertion or an observer needs to see every element. */
  private boolean watched;

  GeneralPath(
      SchemaTables tables,
      DocumentContext document,
      OpenElements open,
      Reporter reporter,
      Values values,
      Identifiers identifiers,
      Steps steps,
      ElementText text,
      AttributeValidator attributes,
      Children children) {
    this.tables = tables;
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    this.identifiers = identifiers;
    this.steps = steps;
    this.text = text;
    this.attributes = attributes;
    this.children = children;
    bases = new BaseUris(document);
    xmlBase = tables.names().numberOf(XMLConstants.XML_NS_URI, "base");
    element =
        new CurrentElement(
            document,
            open,
            reporter,
            values,
            text,
            bases,
            new CurrentAttributes(tables, document, values, attributes));
    governance = new Governance(tables, document, open, reporter, values, attributes, element);
    value = new ElementValue(open, reporter, values, text, identifiers);
  }

  void begin(@Nullable ElementObserver observer) {
    this.observer = observer;
    identifiers.begin();
    // The root must come here, since its end settles the IDREFs.
    watched = true;
  }

  void release() {
    observer = null;
    if (keys != null && (reporter.count() > 0 || !keys.release())) {
      keys = null;
    }
    recording = false;
    if (assertions != null) {
      assertions.reset();
    }
    identifiers.release();
    bases.release();
    governance.release();
    element.release();
  }

  /** Whether an element that starts at a depth must come here, though it is plain. */
  boolean wants(Name name, int depth) {
    return watched || keysWant(name, depth);
  }

  /** The same for one that is known to have no children. */
  boolean wantsLeaf(Name name, int depth) {
    return (watched && (observer != null || !requireNonNull(assertions).ignoresLeaf(name.symbol)))
        || keysWant(name, depth);
  }

  private boolean keysWant(Name name, int depth) {
    return keys != null && keys.isActive() && keys.mayNeed(name, depth);
  }

  void start(Frame parent, Frame frame, Name name, Step step) {
    frame.errorsBefore = reporter.count();
    attributes.forgetErrors();
    if (step.plainType != null && document.tag.roles() == Name.ORDINARY) {
      frame.declaration = step.declaration;
      frame.type = step.plainType.number;
    } else {
      frame.endInFull();
      if ((document.tag.roles() & Name.XML_BASE) != 0) {
        bases.open(open.depth(), document.tag.value(document.tag.indexOfRole(Name.XML_BASE)));
      }
      governance.assess(parent, frame, name, step.match);
    }
    if (watched) {
      frame.endInFull();
    }
    element.assessed();
    TypeDefinition type = open.type(frame);
    ElementDeclaration declaration = open.declaration(frame);
    if (!frame.isSkipped()) {
      attributes.check(type);
      if (type.hasActiveDefaults) {
        attributes.applyDefaults(type);
      }
      startKeys(frame, name, declaration == null ? null : declaration.keys);
    }
    if (recording || type.assertions != null) {
      openDefaultBase(type);
      if (assertions == null) {
        assertions = new AssertionRunner();
      }
      frame.markRecorded();
      assertions.start(element, type.assertions);
    }
    updateWatchers();
    if (declaration != null && declaration.value != null) {
      frame.screenChildren();
    }
    frame.step = frame.screensChildren() ? Step.NOWHERE : steps.startOf(type);
    frame.textMode = textMode(frame, type, declaration);
    if (observer != null) {
      observer.start(element);
    }
  }

  /** An assertion sees a defaulted {@code xml:base} as it sees any other. */
  private void openDefaultBase(TypeDefinition type) {
    AttributeUse use =
        xmlBase < 0 || (document.tag.roles() & Name.XML_BASE) != 0
            ? null
            : type.attributeUses().named(xmlBase);
    if (use != null && use.value != null) {
      bases.open(open.depth(), use.value.text);
    }
  }

  private void startKeys(Frame frame, Name name, @Nullable KeyScope scope) {
    if (scope != null) {
      if (keys == null) {
        keys = new KeySelector(tables, open, reporter, identifiers, element);
      }
      keys.open(frame.declaration, scope);
    }
    if (keys != null && keys.isActive() && keys.start(name)) {
      frame.endInFull();
    }
  }

  private void updateWatchers() {
    recording = assertions != null && assertions.isRecording();
    watched = recording || observer != null;
  }

  private int textMode(Frame frame, TypeDefinition type, @Nullable ElementDeclaration declaration) {
    if (frame.isSkipped() || frame.isSpoiled()) {
      return ElementText.IGNORE;
    } else if (frame.isNil()) {
      return ElementText.FORBIDDEN;
    }
    boolean isNeeded =
        (declaration != null && declaration.value != null)
            ? type.content == TypeDefinition.MIXED || type.value != null
            : type.value != null
                && ((observer != null && observer.needsValue(type))
                    || frame.isRecorded()
                    || type.identifiers != TypeDefinition.NO_IDENTIFIERS
                    || (keys != null && keys.awaitsValue()));
    return isNeeded ? ElementText.KEEP : ElementText.modeOf(type);
  }

  void text(char[] chars, int from, int to) {
    if (recording) {
      requireNonNull(assertions).text(chars, from, to - from);
    }
  }

  void end(Frame frame, char[] chars, int from, int to, long location) {
    text.finish(frame, chars, from, to);
    if (to > from) {
      text(chars, from, to);
    }
    if (frame.hasContentToCheck()) {
      TypeDefinition type = open.type(frame);
      children.finish(frame, type, location);
      value.check(frame, type);
    }
    if (frame.isRecorded()) {
      requireNonNull(assertions).end(element);
    }
    if (keys != null && keys.isActive() && keys.end()) {
      open.parent().endInFull();
    }
    attributes.inherited.close(open.depth());
    if (open.depth() == 1) {
      identifiers.finish();
    }
    updateWatchers();
    if (observer != null) {
      observer.end(element);
    }
    bases.close(open.depth());
    text.clear();
  }
}

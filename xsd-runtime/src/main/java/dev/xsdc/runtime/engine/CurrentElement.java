package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The innermost open element, for those outside the engine. */
final class CurrentElement implements ElementView {
  private final Run run;
  private final ElementText text;
  private final CurrentAttributes attributes;
  private boolean attributesLoaded;

  CurrentElement(Run run, ElementText text, CurrentAttributes attributes) {
    this.run = run;
    this.text = text;
    this.attributes = attributes;
  }

  /** The element has its type now, so its attributes must be looked at anew. */
  void assessed() {
    attributesLoaded = false;
  }

  void awaitTypeTests() {
    attributes.loadWithInherited();
    attributesLoaded = true;
  }

  private Frame frame() {
    return run.open.top();
  }

  private Name name() {
    return run.open.name(frame());
  }

  @Override
  public int symbol() {
    return name().symbol;
  }

  @Override
  public String namespaceUri() {
    return name().namespace;
  }

  @Override
  public String localName() {
    return name().localName;
  }

  @Override
  public String qualifiedName() {
    return name().written;
  }

  @Override
  public int depth() {
    return run.open.depth;
  }

  @Override
  public int line() {
    return frame().line;
  }

  @Override
  public int column() {
    return frame().column;
  }

  @Override
  public String path() {
    return run.open.here().toString();
  }

  @Override
  public @Nullable ElementDeclaration declaration() {
    return run.declaration(frame());
  }

  @Override
  public @Nullable TypeDefinition type() {
    return frame().is(Frame.SKIPPED | Frame.UNTYPED) ? null : run.type(frame());
  }

  @Override
  public boolean isSkipped() {
    return frame().is(Frame.SKIPPED);
  }

  @Override
  public boolean isNil() {
    return frame().is(Frame.NIL);
  }

  @Override
  public boolean isValid() {
    return frame().errorsBefore == run.reporter.count;
  }

  @Override
  public CurrentAttributes attributes() {
    if (!attributesLoaded) {
      attributes.load(isSkipped() ? null : run.type(frame()));
      attributesLoaded = true;
    }
    return attributes;
  }

  private ValueConstraint defaultValue() {
    return requireNonNull(requireNonNull(declaration()).value);
  }

  @Override
  public String text() {
    return isDefaulted() ? defaultValue().text : text.toString();
  }

  @Override
  public boolean isDefaulted() {
    return frame().is(Frame.DEFAULTED);
  }

  @Override
  public @Nullable SimpleType valueType() {
    return frame().is(Frame.HAS_VALUE) ? run.type(frame()).value : null;
  }

  @Override
  public ValueContext values() {
    return isDefaulted() ? run.values.of(defaultValue()) : run.values;
  }

  @Override
  public Map<String, String> namespaces() {
    return run.namespaces.inScope();
  }

  @Override
  public long errorCount() {
    return run.reporter.count;
  }

  @Override
  public @Nullable String documentUri() {
    return run.locator == null ? null : run.locator.getSystemId();
  }

  @Override
  public void report(String code, String message, Rule rule) {
    run.reporter.report(code, message, rule);
  }
}

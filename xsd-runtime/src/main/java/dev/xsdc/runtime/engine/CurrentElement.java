package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.Name;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The innermost open element, for those outside the engine. */
final class CurrentElement implements ElementView {
  private final DocumentContext document;
  private final OpenElements open;
  private final Reporter reporter;
  private final Values values;
  private final BaseUris bases;
  private final ElementText text;
  private final CurrentAttributes attributes;
  private boolean attributesLoaded;

  CurrentElement(
      DocumentContext document,
      OpenElements open,
      Reporter reporter,
      Values values,
      ElementText text,
      BaseUris bases,
      CurrentAttributes attributes) {
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    this.values = values;
    this.bases = bases;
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
    return open.top();
  }

  private Name name() {
    return open.name(frame());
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
    return open.depth();
  }

  @Override
  public int line() {
    return Location.line(frame().location);
  }

  @Override
  public int column() {
    return Location.column(frame().location);
  }

  @Override
  public String path() {
    return reporter.path(open.here());
  }

  @Override
  public @Nullable ElementDeclaration declaration() {
    return open.declaration(frame());
  }

  @Override
  public @Nullable TypeDefinition type() {
    return frame().isTyped() ? open.type(frame()) : null;
  }

  @Override
  public boolean isSkipped() {
    return frame().isSkipped();
  }

  @Override
  public boolean isNil() {
    return frame().isNil();
  }

  @Override
  public boolean isValid() {
    return frame().errorsBefore == reporter.count();
  }

  @Override
  public CurrentAttributes attributes() {
    if (!attributesLoaded) {
      attributes.load(isSkipped() ? null : open.type(frame()));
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
  public char[] textChars() {
    return text.chars();
  }

  @Override
  public int textStart() {
    return isDefaulted() ? -1 : text.start();
  }

  @Override
  public int textEnd() {
    return text.end();
  }

  @Override
  public boolean isDefaulted() {
    return frame().isDefaulted();
  }

  @Override
  public @Nullable SimpleType valueType() {
    return frame().hasValue() ? open.type(frame()).value : null;
  }

  @Override
  public ValueContext values() {
    return isDefaulted() ? values.of(defaultValue()) : values;
  }

  @Override
  public Map<String, String> namespaces() {
    return document.namespaces.inScope();
  }

  @Override
  public long errorCount() {
    return reporter.count();
  }

  @Override
  public @Nullable String documentUri() {
    return document.systemId;
  }

  @Override
  public @Nullable String baseUri() {
    return bases.current();
  }

  @Override
  public void report(String code, String message, Rule rule) {
    reporter.report(new Problem(open.here(), code, message, rule));
  }

  void release() {
    attributes.release();
  }
}

package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.xml.DocumentContext;
import org.jspecify.annotations.Nullable;

/** The context of the values in a document, or of a default or fixed value from the schema. */
final class Values implements ValueContext {
  private static final int KEPT_LENGTH = 4096;

  private final DocumentContext document;
  private final boolean xsd11;

  /** For a value from the schema: itself, and the context of the document. */
  private final @Nullable ValueConstraint constraint;

  private final @Nullable Values outer;
  private char[] scratch = new char[0];
  private long startedAt;

  Values(DocumentContext document, boolean xsd11) {
    this(document, xsd11, null, null);
  }

  private Values(
      DocumentContext document,
      boolean xsd11,
      @Nullable ValueConstraint constraint,
      @Nullable Values outer) {
    this.document = document;
    this.xsd11 = xsd11;
    this.constraint = constraint;
    this.outer = outer;
  }

  /** The context of a value from the schema. */
  ValueContext of(ValueConstraint value) {
    return value.dependsOnNamespaces() ? new Values(document, xsd11, value, this) : this;
  }

  @Override
  public @Nullable String namespace(String prefix) {
    return constraint != null
        ? constraint.namespace(prefix)
        : document.namespaces.namespace(prefix);
  }

  @Override
  public boolean xsd11() {
    return xsd11;
  }

  @Override
  public boolean xml11() {
    return document.isXml11;
  }

  @Override
  public int limit(Limit limit) {
    return document.options.limit(limit);
  }

  @Override
  public long currentMillis() {
    if (startedAt == 0) {
      startedAt = outer != null ? outer.currentMillis() : System.currentTimeMillis();
    }
    return startedAt;
  }

  @Override
  public char[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new char[Math.max(length, 256)];
    }
    return scratch;
  }

  void release() {
    startedAt = 0;
    if (scratch.length > KEPT_LENGTH) {
      scratch = new char[0];
    }
  }

  /** Whether valid text has the value that a constraint fixes. */
  boolean equal(SimpleType type, String text, ValueConstraint fixed, SimpleType fixedType) {
    // XSD 1.0 reads the fixed text with the actual type; XSD 1.1 takes its value as it was
    // declared.
    if (text.equals(fixed.text) && !fixed.dependsOnNamespaces() && (type == fixedType || !xsd11)) {
      return true;
    }
    ValueContext context = of(fixed);
    return fixedType.accepts(fixed.text, context)
        && type.key(text, this).equals(fixedType.key(fixed.text, context));
  }
}

package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ext.Locator2;

/** The context of the values in a document, or of a default or fixed value from the schema. */
final class Values implements ValueContext {
  private static final int KEPT_LENGTH = 4096;

  private final Run run;
  private final @Nullable ValueConstraint constraint;
  private char[] scratch = new char[0];

  Values(Run run, @Nullable ValueConstraint constraint) {
    this.run = run;
    this.constraint = constraint;
  }

  /** The context of a value from the schema. */
  ValueContext of(ValueConstraint value) {
    return value.dependsOnNamespaces() ? new Values(run, value) : this;
  }

  @Override
  public @Nullable String namespace(String prefix) {
    return constraint != null ? constraint.namespace(prefix) : run.namespaces.namespace(prefix);
  }

  @Override
  public boolean xsd11() {
    return run.tables.xsd11();
  }

  @Override
  public boolean xml11() {
    return run.locator instanceof Locator2 locator && "1.1".equals(locator.getXMLVersion());
  }

  @Override
  public int limit(Limit limit) {
    return run.options.limit(limit);
  }

  @Override
  public long currentMillis() {
    return run.currentMillis();
  }

  @Override
  public char[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new char[Math.max(length, 256)];
    }
    return scratch;
  }

  void release() {
    if (scratch.length > KEPT_LENGTH) {
      scratch = new char[0];
    }
  }

  /** Whether valid text has the value that a constraint fixes. */
  boolean equal(SimpleType type, String text, ValueConstraint fixed, SimpleType fixedType) {
    if (text.equals(fixed.text) && !fixed.dependsOnNamespaces()) {
      return true;
    }
    ValueContext context = of(fixed);
    return fixedType.accepts(fixed.text, context)
        && type.key(text, this).equals(fixedType.key(fixed.text, context));
  }
}

package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.spi.datatype.Fault;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The context of a value that is written in a schema document. */
record SchemaContext(Map<String, String> namespaces, boolean xsd11) implements ValueContext {
  /** Why the text is not valid, or null if it is. */
  @Nullable Fault fault(SimpleType type, String text) {
    try {
      return type.accepts(text, this) ? null : type.diagnose(text, this);
    } catch (LimitExceededException e) {
      return new Fault(
          SchemaLimit.CODE,
          "has a number of more than " + limit(Limit.DIGITS) + " digits",
          null,
          0);
    }
  }

  /** The value of the text, or null if {@link #fault} has a reason why there is none. */
  @Nullable SimpleValue value(SimpleType type, String text) {
    try {
      return type.accepts(text, this) ? type.value(text, this) : null;
    } catch (LimitExceededException e) {
      return null;
    }
  }

  @Override
  public @Nullable String namespace(String prefix) {
    return namespaces.get(prefix);
  }

  /** The schema may be meant for XML 1.1 documents, so it may use their names. */
  @Override
  public boolean xml11() {
    return true;
  }

  /** The schema is in memory already, so only what takes more than linear time is bounded. */
  @Override
  public int limit(Limit limit) {
    return limit == Limit.DIGITS ? limit.defaultValue() : Integer.MAX_VALUE;
  }

  @Override
  public char[] scratch(int length) {
    return new char[length];
  }
}

package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationOptions;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of a schema: its generated class, and its options if they are not the defaults.
 */
final class SchemaReference implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<?> entry;
  private final @Nullable ValidationOptions options;

  SchemaReference(Class<?> entry, ValidationOptions options) {
    this.entry = entry;
    this.options = options.equals(ValidationOptions.defaults()) ? null : options;
  }

  private Object readResolve() throws ObjectStreamException {
    try {
      Method method = entry.getMethod("schema");
      if (method.getReturnType() != CompiledSchema.class
          || !Modifier.isStatic(method.getModifiers())) {
        throw new NoSuchMethodException("static CompiledSchema schema()");
      }
      CompiledSchema schema = (CompiledSchema) method.invoke(null);
      return options == null ? schema : schema.withOptions(options);
    } catch (ReflectiveOperationException e) {
      InvalidObjectException invalid =
          new InvalidObjectException("cannot call " + entry.getName() + ".schema()");
      invalid.initCause(e);
      throw invalid;
    }
  }
}

package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationOptions;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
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

  SchemaReference(Class<?> entry, ValidationOptions options) throws NotSerializableException {
    // Its class file cannot tell, since Android has none.
    ClassLoader loader = entry.getClassLoader();
    if (loader != null && loader.getClass().getName().startsWith("dev.xsdc.compiler.")) {
      throw new NotSerializableException(
          "a schema that was compiled in memory cannot be serialized, since no other process has"
              + " its classes; generate it at build time with xsd-maven-plugin");
    }
    this.entry = entry;
    this.options = options.equals(ValidationOptions.defaults()) ? null : options;
  }

  private Object readResolve() throws ObjectStreamException {
    CompiledSchema schema = schemaOf(entry);
    return options == null ? schema : schema.withOptions(options);
  }

  /** What {@code entry.schema()} returns. */
  static CompiledSchema schemaOf(Class<?> entry) throws InvalidObjectException {
    ValidatorProvider provider = ValidatorProvider.of(entry);
    if (provider != null) {
      return provider.schema();
    }
    // The first release generated no providers.
    try {
      Method method = entry.getMethod("schema");
      if (method.getReturnType() != CompiledSchema.class
          || !Modifier.isStatic(method.getModifiers())) {
        throw new NoSuchMethodException("static CompiledSchema schema()");
      }
      return (CompiledSchema) method.invoke(null);
    } catch (ReflectiveOperationException e) {
      String advice =
          e instanceof IllegalAccessException
              ? "; generate it again, or export its package to dev.xsdc.runtime"
              : "";
      InvalidObjectException invalid =
          new InvalidObjectException("cannot call " + entry.getName() + ".schema()" + advice);
      invalid.initCause(e);
      throw invalid;
    }
  }
}

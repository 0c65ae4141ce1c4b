package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.session.SessionPool;

/** Where generated code gets its {@link CompiledSchema}. */
public final class Schemas {
  private Schemas() {}

  /**
   * Makes the schema.
   *
   * @param entry the generated class whose static {@code schema()} returns the result; it is what
   *     gets serialized
   */
  public static CompiledSchema of(Class<?> entry, SchemaTables tables) {
    return new GeneratedSchema(entry, new SessionPool(tables), ValidationOptions.defaults());
  }
}

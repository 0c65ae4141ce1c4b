package dev.xsdc.compiler.batch;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.input.MalformedXmlException;
import java.io.IOException;

/** Chooses the schema for each document of a batch. Several threads may ask at once. */
public interface SchemaSource {
  /**
   * The schema to validate the document with.
   *
   * @param document may be read, if {@link #readsDocuments()}
   * @throws MalformedXmlException if the document is too ill-formed to tell
   */
  CompiledSchema schemaFor(Document document)
      throws IOException, MalformedXmlException, NoSchemaException;

  default boolean readsDocuments() {
    return false;
  }
}

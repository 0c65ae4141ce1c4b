package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.report.Finding;
import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.util.List;

/** Chooses the schema for each document of a batch. Several threads may ask at once. */
public interface SchemaSource {
  /** A schema, and what was found wrong with the document while it was chosen. */
  record Choice(CompiledSchema schema, List<Finding> errors, List<Finding> warnings) {}

  /**
   * The schema to validate the document with.
   *
   * @param document may be read, if {@link #readsDocuments()}
   */
  Choice schemaFor(Document document) throws IOException, NoSchemaException;

  default boolean readsDocuments() {
    return false;
  }

  /** Gives every document the same schema. */
  static SchemaSource of(CompiledSchema schema) {
    Choice choice = new Choice(schema, List.of(), List.of());
    return document -> choice;
  }
}

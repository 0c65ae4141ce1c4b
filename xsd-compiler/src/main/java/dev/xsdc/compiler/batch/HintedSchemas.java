package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.input.MalformedXmlException;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each document the schemas that it names, and compiles each set of them once. */
public final class HintedSchemas implements SchemaSource {
  private final ValidatorCache cache;
  private final CompilerOptions options;
  private final ValidationOptions reading;
  private final Map<Set<URI>, Optional<CompiledSchema>> known = new HashMap<>();

  public HintedSchemas(ValidatorCache cache, CompilerOptions options, ValidationOptions reading) {
    this.cache = cache;
    this.options = options;
    this.reading = reading;
  }

  @Override
  public boolean readsDocuments() {
    return true;
  }

  @Override
  public CompiledSchema schemaFor(Document document)
      throws IOException, MalformedXmlException, NoSchemaException {
    List<URI> locations = SchemaHints.of(document, reading);
    List<SchemaInput> schemas = locations.stream().map(SchemaInput::of).toList();
    Optional<CompiledSchema> schema;
    // One compilation at a time: a large one needs the whole heap.
    synchronized (known) {
      schema =
          known.computeIfAbsent(
              Set.copyOf(locations), unused -> cache.load(new Recipe(schemas, options)));
    }
    return schema.orElseThrow(
        () ->
            new NoSchemaException(
                "the schema that this document names cannot be compiled: "
                    + schemas.stream().map(SchemaInput::name).collect(Collectors.joining(", "))));
  }
}

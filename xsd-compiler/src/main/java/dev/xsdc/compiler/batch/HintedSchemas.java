package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.xml.sax.SAXParseException;

/** Gives each document the schemas that it names, and compiles each set of them once. */
public final class HintedSchemas implements SchemaSource {
  private final ValidatorCache cache;
  private final CompilerOptions options;
  private final Map<Set<URI>, Optional<CompiledSchema>> known = new HashMap<>();

  public HintedSchemas(ValidatorCache cache, CompilerOptions options) {
    this.cache = cache;
    this.options = options;
  }

  @Override
  public boolean readsDocuments() {
    return true;
  }

  @Override
  public CompiledSchema schemaFor(Document document)
      throws IOException, SAXParseException, NoSchemaException {
    List<URI> locations = SchemaHints.of(document);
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

package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.batch.SchemaHints.Hint;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.report.Finding;
import dev.xsdc.compiler.report.Tool;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each document the schemas that it names, and compiles each list of them once. */
public final class HintedSchemas implements SchemaSource {
  private final ValidatorCache cache;
  private final CompilerOptions options;
  private final XmlReading reading;
  private final HintTargets targets;
  private final Tool tool;
  private final Map<List<URI>, ValidatorCache.Loaded> compiled = new HashMap<>();
  private final Map<List<URI>, NoSchemaException> broken = new HashMap<>();

  public HintedSchemas(
      ValidatorCache cache, CompilerOptions options, ValidationOptions reading, Tool tool) {
    this.tool = tool;
    this.cache = cache;
    this.options = options;
    this.reading = new XmlReading(cache, reading);
    this.targets = new HintTargets(new CatalogLookup(options.catalogs()));
  }

  @Override
  public boolean readsDocuments() {
    return true;
  }

  @Override
  public Choice schemaFor(Document document) throws IOException, NoSchemaException {
    SchemaHints hints = hintsOf(document);
    List<Finding> warnings = new ArrayList<>();
    Set<URI> locations = new LinkedHashSet<>();
    for (Hint hint : hints.all()) {
      HintTargets.Target target = targets.at(hint.location());
      String name = SchemaInput.of(hint.location()).name();
      if (target.fault() != null && !hints.uses(hint.namespace())) {
        String message =
            "cannot read %s, the schema for %s, which this document does not use: %s"
                .formatted(name, hint.subject(), target.fault());
        warnings.add(hints.about(hint, message));
        continue;
      }
      if (target.namespace() != null && !target.namespace().equals(hint.namespace())) {
        String message =
            "%s is given as the schema for %s, but is the one for %s"
                .formatted(
                    name, hint.subject(), new Hint(target.namespace(), hint.location()).subject());
        warnings.add(hints.about(hint, message));
      }
      locations.add(hint.location());
    }
    if (locations.isEmpty()) {
      throw new NoSchemaException(warnings.get(0).message() + "; and it names no other");
    }
    ValidatorCache.Loaded loaded = compile(List.copyOf(locations));
    List<Finding> errors = loaded.version() == XsdVersion.V1_0 ? hints.lateHints() : List.of();
    return new Choice(loaded.schema(), errors, warnings);
  }

  /** At least one hint. */
  private SchemaHints hintsOf(Document document) throws IOException, NoSchemaException {
    SchemaHints hints = new SchemaHints(document.base());
    Optional<ValidationError> notXml = reading.read(document, hints);
    if (hints.fault().isPresent()) {
      throw new NoSchemaException(hints.fault().get());
    }
    // Given a schema, the validator meets the same fault, after any errors before it.
    if (hints.all().isEmpty()) {
      throw notXml.isPresent()
          ? NoSchemaException.notWellFormed(Finding.of(notXml.get()))
          : new NoSchemaException(
              "no schema was given, and the document names none in xsi:schemaLocation or"
                  + " xsi:noNamespaceSchemaLocation");
    }
    return hints;
  }

  /** One compilation at a time: a large one needs the whole heap. */
  private synchronized ValidatorCache.Loaded compile(List<URI> locations) throws NoSchemaException {
    if (!compiled.containsKey(locations) && !broken.containsKey(locations)) {
      List<SchemaInput> schemas = locations.stream().map(SchemaInput::of).toList();
      try {
        compiled.put(locations, cache.load(Recipe.withNearbyCatalogs(schemas, options)));
      } catch (BrokenSchemaException e) {
        String failure =
            "the schema that this document names cannot be compiled: "
                + schemas.stream().map(SchemaInput::name).collect(Collectors.joining(", "));
        broken.put(locations, new NoSchemaException(tool.withAdvice(failure, e.remedy())));
      }
    }
    ValidatorCache.Loaded loaded = compiled.get(locations);
    if (loaded == null) {
      throw Objects.requireNonNull(broken.get(locations));
    }
    return loaded;
  }
}

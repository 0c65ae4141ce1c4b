package dev.xsdc.compiler.output;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.Uris;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that the user chooses about one compilation. */
public record Recipe(List<SchemaInput> schemas, CompilerOptions options) {
  public Recipe {
    schemas = List.copyOf(schemas);
  }

  /** Adds, after the catalogs of the options, the {@code catalog.xml} beside each schema file. */
  public static Recipe withNearbyCatalogs(List<SchemaInput> schemas, CompilerOptions options) {
    CompilerOptions extended = options;
    for (SchemaInput schema : schemas) {
      Path file = Uris.file(schema.uri());
      Path folder = file == null ? null : file.getParent();
      if (folder != null) {
        extended = FolderCatalog.addTo(extended, folder);
      }
    }
    return new Recipe(schemas, extended);
  }

  public Compilation check() {
    return new SchemaCompiler(options).check(schemas);
  }

  public Compilation generate(String className) {
    return generate(className, SourceForm.READABLE);
  }

  public Compilation generate(String className, SourceForm form) {
    return new SchemaCompiler(options).generate(schemas, className, form);
  }

  /** Equal for two recipes only if one build of xsdc gets the same orders from both. */
  public String key() {
    return Digests.of(
        Stream.of(
                ToolBuild.fingerprint(),
                schemas.stream().map(SchemaInput::uri).toList(),
                options.withLimits(Map.of()),
                new TreeMap<>(options.limits()))
            .map(Object::toString)
            .collect(Collectors.joining("\n")));
  }
}

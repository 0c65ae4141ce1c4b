package dev.xsdc.compiler.output;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.source.Checksums;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.Uris;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;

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
    // A record's own toString() would take a run from the cache 30 ms to set up.
    List<Object> orders =
        List.of(
            ToolBuild.fingerprint(),
            schemas.stream().map(SchemaInput::uri).toList(),
            options.version(),
            options.lenient(),
            options.catalogs(),
            options.roots(),
            new TreeMap<>(options.limits()));
    return Checksums.of(orders.toString().getBytes(StandardCharsets.UTF_8));
  }
}

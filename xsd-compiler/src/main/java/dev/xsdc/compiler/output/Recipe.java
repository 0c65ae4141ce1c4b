package dev.xsdc.compiler.output;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.source.SchemaInput;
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

package dev.xsdc.maven;

import dev.xsdc.compiler.project.ValidatorSettings;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** One {@code <validator>} of the plugin's configuration. Maven fills in the fields. */
public final class Validator {
  /** The class to generate, with its package. */
  @Parameter @Nullable String className;

  /** The documents that together make the schema. */
  @Parameter List<String> schemas = List.of();

  /** The allowed document elements; by default, every global element. */
  @Parameter List<String> roots = List.of();

  /** Catalogs to consult before those of the goal. */
  @Parameter List<String> catalogs = List.of();

  /** Overrides the goal's setting. */
  @Parameter @Nullable String xsdVersion;

  /** Overrides the goal's setting. */
  @Parameter @Nullable Boolean lenient;

  /** Creates a validator with nothing set. */
  public Validator() {}

  static List<ValidatorSettings> settings(List<Validator> validators) {
    return validators.stream()
        .map(
            each ->
                new ValidatorSettings(
                    each.className,
                    each.schemas,
                    each.roots,
                    each.catalogs,
                    each.xsdVersion,
                    each.lenient))
        .toList();
  }
}

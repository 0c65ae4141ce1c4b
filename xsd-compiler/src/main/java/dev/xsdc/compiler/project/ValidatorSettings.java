package dev.xsdc.compiler.project;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One validator, as a build file states it.
 *
 * @param catalogs consulted before those of the project
 * @param xsdVersion null to follow the project
 * @param lenient null to follow the project
 */
public record ValidatorSettings(
    @Nullable String className,
    List<String> schemas,
    List<String> roots,
    List<String> catalogs,
    @Nullable String xsdVersion,
    @Nullable Boolean lenient) {
  /** A validator that follows the project in everything else. */
  public static ValidatorSettings of(
      @Nullable String className, List<String> schemas, List<String> roots) {
    return new ValidatorSettings(className, schemas, roots, List.of(), null, null);
  }
}

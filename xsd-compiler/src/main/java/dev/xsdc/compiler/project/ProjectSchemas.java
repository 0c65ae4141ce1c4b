package dev.xsdc.compiler.project;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.batch.ExpandedNames;
import dev.xsdc.compiler.batch.Limits;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.Remedy;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.FolderCatalog;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The schemas of a project, with the settings that hold for all of them.
 *
 * @param folder where relative locations start
 * @param classPath the jars and folders in which {@code classpath:} locations are looked for
 */
public record ProjectSchemas(
    Path folder,
    List<Path> classPath,
    String xsdVersion,
    boolean lenient,
    List<String> catalogs,
    Map<String, String> limitSettings) {
  /**
   * The validators to generate: those configured, or else one for each top-level schema.
   *
   * @param packageName the package of the latter; null to derive it from the project's group
   */
  public Map<ValidatorName, Recipe> validators(
      List<ValidatorSettings> configured, @Nullable String packageName, String group)
      throws IOException, BuildFailure {
    Map<ValidatorName, Recipe> recipes = new LinkedHashMap<>();
    // Some file systems ignore case.
    Map<String, ValidatorSettings> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (ValidatorSettings validator :
        orTopLevel(
            configured,
            Objects.requireNonNullElse(packageName, TopLevelSchemas.defaultPackage(group)))) {
      ValidatorName name = nameOf(validator);
      ValidatorSettings rival = named.put(name.qualified(), validator);
      if (rival != null) {
        throw new BuildFailure(
            "the validators for %s and %s are both called %s; give each a className of its own"
                .formatted(rival.schemas(), validator.schemas(), name));
      }
      recipes.put(name, recipe(validator));
    }
    return recipes;
  }

  /** Reports the errors of the configured schemas, or else of the top-level ones. */
  public void check(List<ValidatorSettings> configured, BuildLog log)
      throws IOException, BuildFailure {
    List<ValidatorSettings> schemas = orTopLevel(configured, "");
    if (schemas.isEmpty()) {
      warnOfNoSchema(log);
      return;
    }
    int failed = 0;
    Optional<Remedy> remedy = Optional.empty();
    for (ValidatorSettings schema : schemas) {
      Compilation compilation = recipe(schema).check();
      log.forget(compilation.dependencies());
      log.report(compilation);
      failed += compilation.succeeded() ? 0 : 1;
      remedy = remedy.or(compilation::remedy);
    }
    String summary = "Schemas checked: " + schemas.size() + ", with errors: " + failed;
    if (failed > 0) {
      throw new BuildFailure(log.tool().withAdvice(summary, remedy));
    }
    log.info(summary);
  }

  public void warnOfNoSchema(BuildLog log) {
    log.warn("No validator is configured, and there is no schema in " + folder);
  }

  /** The configured validators, or else one in this package for each top-level schema. */
  public List<ValidatorSettings> orTopLevel(List<ValidatorSettings> configured, String packageName)
      throws IOException, BuildFailure {
    if (configured.stream().anyMatch(validator -> validator.schemas().isEmpty())) {
      throw new BuildFailure("each validator needs at least one schema");
    }
    return configured.isEmpty() ? TopLevelSchemas.find(folder, packageName) : configured;
  }

  private static ValidatorName nameOf(ValidatorSettings validator) throws BuildFailure {
    if (validator.className() == null) {
      throw new BuildFailure("the validator for " + validator.schemas() + " needs a className");
    }
    try {
      return new ValidatorName(validator.className());
    } catch (IllegalArgumentException e) {
      throw new BuildFailure(e);
    }
  }

  /** The orders for the compiler, with the catalogs that lie among the schemas. */
  public Recipe recipe(ValidatorSettings validator) throws IOException, BuildFailure {
    Recipe stated = statedRecipe(validator);
    return Recipe.withNearbyCatalogs(
        stated.schemas(), FolderCatalog.addTo(stated.options(), folder));
  }

  /** Only what the build file says: the validator's own settings, over those of the project. */
  Recipe statedRecipe(ValidatorSettings validator) throws IOException, BuildFailure {
    SchemaLocator locator = new SchemaLocator(folder, classPath);
    List<String> allCatalogs = new ArrayList<>(validator.catalogs());
    allCatalogs.addAll(catalogs);
    try {
      CompilerOptions options =
          new CompilerOptions(
              XsdVersion.parse(Objects.requireNonNullElse(validator.xsdVersion(), xsdVersion)),
              Objects.requireNonNullElse(validator.lenient(), lenient),
              locator.findAll(allCatalogs).stream().map(SchemaInput::uri).toList(),
              validator.roots().stream()
                  .map(root -> ExpandedNames.parse(Objects.toString(root, "")))
                  .toList(),
              limits().schemas());
      return new Recipe(locator.findAll(validator.schemas()), options);
    } catch (IllegalArgumentException e) {
      throw new BuildFailure(e);
    }
  }

  public static boolean isInDependency(String location) {
    return location.startsWith(SchemaLocator.CLASS_PATH);
  }

  public Limits limits() throws BuildFailure {
    try {
      return Limits.parse(limitSettings);
    } catch (IllegalArgumentException e) {
      throw new BuildFailure(e);
    }
  }
}

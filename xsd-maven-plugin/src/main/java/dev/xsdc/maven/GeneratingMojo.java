package dev.xsdc.maven;

import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.ValidatorName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Generates the validators of the main or of the test sources. */
// Maven sets the parameters before it calls execute().
@SuppressWarnings("NullAway.Init")
abstract class GeneratingMojo extends SchemaMojo {
  /**
   * The package of the validators that are made when none is configured. By default, the group of
   * the project followed by <code>.xsd</code>.
   */
  @Parameter(property = "xsd.packageName")
  @Nullable String packageName;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  abstract List<Validator> configuredValidators();

  abstract Path sourceRoot();

  abstract Path classFolder();

  abstract void addSourceRoot(String sourceRoot);

  @Override
  final void run(Problems problems)
      throws IOException, ConfigurationException, MojoFailureException {
    addSourceRoot(sourceRoot().toString());
    Map<ValidatorName, Recipe> wanted = recipes();
    if (!wanted.isEmpty()) {
      checkRuntime();
      limits().withoutDocuments().ifPresent(getLog()::warn);
    } else if (!project.getPackaging().equals("pom")) {
      getLog().warn("No <validator> is configured, and there is no schema in " + schemaFolder());
    }
    IncrementalGenerator generator =
        new IncrementalGenerator(
            new IncrementalGenerator.Folders(
                stateFolder().resolve(execution.getGoal()), sourceRoot(), classFolder()),
            new IncrementalGenerator.Execution(execution.getExecutionId(), otherExecutions()),
            problems,
            getLog());
    List<ValidatorName> failed = generator.generate(wanted);
    if (generator.changedSources()) {
      buildContext.refresh(sourceRoot().toFile());
    }
    if (!failed.isEmpty()) {
      throw new MojoFailureException(
          "Not generated, because of the schema errors above: "
              + failed.stream().map(ValidatorName::qualified).collect(Collectors.joining(", ")));
    }
  }

  private Map<ValidatorName, Recipe> recipes() throws IOException, ConfigurationException {
    List<Validator> validators =
        configuredValidators().isEmpty()
            ? TopLevelSchemas.find(
                schemaFolder(),
                Objects.requireNonNullElse(
                    packageName, TopLevelSchemas.defaultPackage(project.getGroupId())))
            : configuredValidators();
    Map<ValidatorName, Recipe> recipes = new LinkedHashMap<>();
    // Some file systems ignore case.
    Map<String, Validator> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Validator validator : validators) {
      ValidatorName name = nameOf(validator);
      Validator rival = named.put(name.qualified(), validator);
      if (rival != null) {
        throw new ConfigurationException(
            "the validators for "
                + rival.schemas
                + " and "
                + validator.schemas
                + " are both called "
                + name
                + "; give each a <className> of its own");
      }
      Recipe recipe = recipe(validator);
      claim(name, recipe);
      recipes.put(name, recipe);
    }
    return recipes;
  }

  /** Of two executions that make one class in different ways, the later would win in silence. */
  private void claim(ValidatorName name, Recipe recipe) throws ConfigurationException {
    String subject = Claim.class.getName() + " " + execution.getGoal() + " " + name;
    Claim claim = new Claim(execution.getExecutionId(), recipe.key());
    if (project.getContextValue(subject) instanceof Claim earlier
        && !earlier.execution().equals(claim.execution())
        && !earlier.recipe().equals(claim.recipe())) {
      throw new ConfigurationException(
          "the executions "
              + earlier.execution()
              + " and "
              + claim.execution()
              + " both generate "
              + name
              + "; give each a <className> or <packageName> of its own");
    }
    project.setContextValue(subject, claim);
  }

  private record Claim(String execution, String recipe) {}

  private static ValidatorName nameOf(Validator validator) throws ConfigurationException {
    if (validator.className == null || validator.schemas.isEmpty()) {
      throw new ConfigurationException(
          "each <validator> needs a <className>, and <schemas> with at least one <schema>");
    }
    try {
      return new ValidatorName(validator.className);
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(e);
    }
  }

  private Set<String> otherExecutions() {
    return execution.getPlugin().getExecutions().stream()
        .filter(other -> other.getGoals().contains(execution.getGoal()))
        .map(PluginExecution::getId)
        .filter(id -> !id.equals(execution.getExecutionId()))
        .collect(Collectors.toSet());
  }

  /** Without this, the user would learn of a missing runtime from hundreds of javac's errors. */
  private void checkRuntime() {
    String version = execution.getVersion();
    Artifact runtime = project.getArtifactMap().get("dev.xsdc:xsd-runtime");
    if (runtime == null) {
      getLog().warn("The generated code needs the dependency dev.xsdc:xsd-runtime:" + version);
    } else if (!runtime.getBaseVersion().equals(version)) {
      getLog()
          .warn(
              "The project has xsd-runtime "
                  + runtime.getBaseVersion()
                  + ", but the code is generated for "
                  + version);
    }
  }
}

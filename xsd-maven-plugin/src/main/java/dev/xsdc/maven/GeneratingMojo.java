package dev.xsdc.maven;

import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.GeneratedCodeNeeds;
import dev.xsdc.compiler.project.IncrementalGenerator;
import dev.xsdc.compiler.project.ProjectSchemas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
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

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  abstract List<Validator> configuredValidators();

  abstract Path sourceRoot();

  abstract Path classFolder();

  abstract void addSourceRoot(String sourceRoot);

  /** Whether the validators are for the test sources. */
  abstract boolean isForTests();

  @Override
  final void run(Problems problems) throws IOException, BuildFailure {
    addSourceRoot(sourceRoot().toString());
    Path resourceRoot =
        Path.of(
            project.getBuild().getDirectory(),
            isForTests() ? "generated-test-resources" : "generated-resources",
            "xsdc");
    ProjectSchemas schemas = projectSchemas();
    Map<ValidatorName, Recipe> wanted =
        schemas.validators(
            Validator.settings(configuredValidators()), packageName, project.getGroupId());
    for (Map.Entry<ValidatorName, Recipe> validator : wanted.entrySet()) {
      claim(validator.getKey(), validator.getValue());
    }
    // A parent hands the goal down to its modules, and compiles nothing itself.
    if (!project.getPackaging().equals("pom")) {
      if (wanted.isEmpty()) {
        schemas.warnOfNoSchema(problems);
      } else {
        checkProject();
      }
    }
    if (!wanted.isEmpty()) {
      schemas.limits().withoutDocuments().ifPresent(problems::warn);
      addResourceRoot(resourceRoot.toString());
    }
    IncrementalGenerator generator =
        new IncrementalGenerator(
            new IncrementalGenerator.Folders(
                stateFolder().resolve(execution.getGoal()),
                sourceRoot(),
                resourceRoot,
                classFolder()),
            new IncrementalGenerator.Execution(execution.getExecutionId(), otherExecutions()),
            problems);
    try {
      generator.generate(wanted);
    } finally {
      if (generator.changedSources()) {
        buildContext.refresh(sourceRoot().toFile());
      }
    }
  }

  private void addResourceRoot(String folder) {
    List<Resource> resources = isForTests() ? project.getTestResources() : project.getResources();
    if (resources.stream().noneMatch(resource -> folder.equals(resource.getDirectory()))) {
      Resource resource = new Resource();
      resource.setDirectory(folder);
      if (isForTests()) {
        project.addTestResource(resource);
      } else {
        project.addResource(resource);
      }
    }
  }

  /** Of two executions that make one class in different ways, the later would win in silence. */
  private void claim(ValidatorName name, Recipe recipe) throws BuildFailure {
    String subject = Claim.class.getName() + " " + execution.getGoal() + " " + name;
    Claim claim = new Claim(execution.getExecutionId(), recipe.key());
    if (project.getContextValue(subject) instanceof Claim earlier
        && !earlier.execution().equals(claim.execution())
        && !earlier.recipe().equals(claim.recipe())) {
      throw new BuildFailure(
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

  private Set<String> otherExecutions() {
    return execution.getPlugin().getExecutions().stream()
        .filter(other -> other.getGoals().contains(execution.getGoal()))
        .map(PluginExecution::getId)
        .filter(id -> !id.equals(execution.getExecutionId()))
        .collect(Collectors.toSet());
  }

  /** Says all that the project lacks at once. */
  private void checkProject() throws IOException, BuildFailure {
    List<String> faults = new ArrayList<>();
    try {
      checkRuntime();
    } catch (BuildFailure e) {
      faults.add(e.getMessage());
    }
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler != null) {
      Properties properties = new Properties();
      properties.putAll(project.getProperties());
      properties.putAll(session.getSystemProperties());
      properties.putAll(session.getUserProperties());
      try {
        new JavaLevel(compiler, properties, isForTests()).check();
      } catch (BuildFailure e) {
        faults.add(e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new BuildFailure(String.join("\n", faults) + "\n");
    }
  }

  private void checkRuntime() throws IOException, BuildFailure {
    GeneratedCodeNeeds.checkRuntime(
        files(project.getArtifacts()),
        execution.getVersion(),
        String.join(
            "\n",
            "<dependency>",
            "  <groupId>dev.xsdc</groupId>",
            "  <artifactId>xsd-runtime</artifactId>",
            "  <version>" + execution.getVersion() + "</version>",
            "</dependency>"));
  }
}

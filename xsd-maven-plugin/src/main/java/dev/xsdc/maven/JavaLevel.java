package dev.xsdc.maven;

import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.GeneratedCodeNeeds;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The Java that maven-compiler-plugin is set to compile for.
 *
 * @param properties those of the project, overlaid with the user's
 * @param tests whether it is the test sources that matter
 */
record JavaLevel(Plugin compiler, Properties properties, boolean tests) {
  /** Fails only if every execution that could compile the generated code is known to be too old. */
  void check() throws BuildFailure {
    BuildFailure tooOld = null;
    for (PluginExecution execution : compiler.getExecutions()) {
      if (execution.getGoals().contains(tests ? "testCompile" : "compile")) {
        try {
          check(execution.getConfiguration() instanceof Xpp3Dom own ? own : new Xpp3Dom("none"));
          return;
        } catch (BuildFailure e) {
          tooOld = e;
        }
      }
    }
    if (tooOld != null) {
      throw tooOld;
    }
  }

  private void check(Xpp3Dom configuration) throws BuildFailure {
    if (setting(configuration, "compilerId").filter(id -> !id.equals("javac")).isPresent()
        || configuration.toString().matches("(?s).*(--release|-source)\\b.*")) {
      return;
    }
    // Maven 3.8 binds a version of the plugin that passes over "release" in silence.
    Optional<Setting> release =
        isAtLeast("3.6") ? level(configuration, "release") : Optional.empty();
    Optional<Setting> level = release.or(() -> level(configuration, "source"));
    if (level.isPresent()) {
      GeneratedCodeNeeds.checkJava(level.get().value(), remedy(level.get()));
    } else if (!isAtLeast("4-alpha")) {
      Setting unset = new Setting("source", defaultSource(), false);
      GeneratedCodeNeeds.checkJava(unset.value(), remedy(unset));
    }
  }

  private record Setting(String name, String value, boolean inConfiguration) {}

  /** For tests, {@code testRelease} goes before {@code release}. */
  private Optional<Setting> level(Xpp3Dom configuration, String name) {
    String forTests = "test" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return (tests ? List.of(forTests, name) : List.of(name))
        .stream()
            .flatMap(
                each ->
                    setting(configuration, each)
                        .map(
                            value -> new Setting(each, value, configuration.getChild(each) != null))
                        .stream())
            .findFirst();
  }

  private Optional<String> setting(Xpp3Dom configuration, String name) {
    Xpp3Dom child = configuration.getChild(name);
    return Optional.ofNullable(child == null ? null : child.getValue())
        .or(() -> Optional.ofNullable(properties.getProperty("maven.compiler." + name)))
        .filter(value -> !value.isBlank());
  }

  private String defaultSource() {
    if (isAtLeast("3.9")) {
      return isAtLeast("3.11") ? "8" : "7";
    }
    return isAtLeast("3.8") ? "6" : "5";
  }

  private boolean isAtLeast(String version) {
    return new ComparableVersion(Objects.requireNonNullElse(compiler.getVersion(), version))
            .compareTo(new ComparableVersion(version))
        >= 0;
  }

  private static String remedy(Setting setting) {
    String prefix = setting.inConfiguration() ? "" : "maven.compiler.";
    String target = setting.name().replace("source", "target").replace("Source", "Target");
    String elements =
        element(prefix + setting.name())
            + (target.equals(setting.name()) ? "" : element(prefix + target));
    return setting.inConfiguration()
        ? elements + "in the configuration of maven-compiler-plugin"
        : "<properties>\n" + elements + "</properties>";
  }

  private static String element(String name) {
    return "  <" + name + ">" + GeneratedCodeNeeds.JAVA + "</" + name + ">\n";
  }
}

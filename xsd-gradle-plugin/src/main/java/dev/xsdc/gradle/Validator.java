package dev.xsdc.gradle;

import dev.xsdc.compiler.project.ValidatorSettings;
import java.util.Collection;
import java.util.List;
import org.gradle.api.Named;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** One validator to generate. Its name is that of its class, with the package. */
public abstract class Validator implements Named {
  /** The documents that together make the schema. */
  public abstract ListProperty<String> getSchemas();

  /** The allowed document elements; by default, every global element. */
  public abstract ListProperty<String> getRoots();

  /** Catalogs to consult before those of the project. */
  public abstract ListProperty<String> getCatalogs();

  /** Overrides the project's setting. */
  public abstract Property<String> getXsdVersion();

  /** Overrides the project's setting. */
  public abstract Property<Boolean> getLenient();

  static List<ValidatorSettings> settings(Collection<Validator> validators) {
    return validators.stream()
        .map(
            each ->
                new ValidatorSettings(
                    each.getName(),
                    List.copyOf(each.getSchemas().get()),
                    List.copyOf(each.getRoots().get()),
                    List.copyOf(each.getCatalogs().get()),
                    each.getXsdVersion().getOrNull(),
                    each.getLenient().getOrNull()))
        .toList();
  }
}

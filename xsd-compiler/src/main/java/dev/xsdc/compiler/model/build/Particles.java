package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.ModelGroupDefinition;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.syntax.Occurrences;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Maps particles, model groups and their definitions (Part 1, 3.7.2 to 3.9.2). */
final class Particles {
  private final Mappings mappings;

  Particles(Mappings mappings) {
    this.mappings = mappings;
  }

  /** Null if it may not occur at all, and after an error. */
  @Nullable Particle particle(Declaration particle) {
    if (!mappings.components.admits(particle)) {
      return null;
    }
    Term term = term(particle);
    Occurrences bounds = Occurrences.of(particle.xml());
    return term == null || bounds.isNever()
        ? null
        : new Particle(bounds.min(), bounds.max(), term, particle.location());
  }

  @Nullable ModelGroupDefinition definition(Declaration group) {
    return mappings.components.get(group, ModelGroupDefinition.class, this::define);
  }

  private @Nullable ModelGroupDefinition define(Declaration definition) {
    ModelGroup group = modelGroup(definition.requiredChild("sequence", "choice", "all"));
    Declaration original = mappings.definitions.restrictedBy(definition);
    ModelGroupDefinition restricted = original == null ? null : definition(original);
    return group == null
        ? null
        : new ModelGroupDefinition(definition.name(), definition.location(), group, restricted);
  }

  private @Nullable Term term(Declaration particle) {
    return switch (particle.xml().localName()) {
      case "element" -> mappings.elements().term(particle);
      case "any" -> mappings.wildcards().map(particle);
      case "group" -> referencedGroup(particle);
      default -> modelGroup(particle);
    };
  }

  private @Nullable ModelGroup referencedGroup(Declaration reference) {
    StandIns.Missing missing = mappings.references.defer(SymbolSpace.GROUP, reference, "ref");
    if (missing != null) {
      mappings.components.addMissingGroup(missing);
      return new ModelGroup(ModelGroup.Compositor.SEQUENCE, List.of(), reference.location());
    }
    Declaration target = mappings.references.resolve(SymbolSpace.GROUP, reference, "ref");
    if (target == null
        || !mappings.references.isAcyclic(
            SymbolSpace.GROUP, reference, "ref", target, "mg-props-correct.2")) {
      return null;
    }
    ModelGroupDefinition definition = definition(target);
    return definition == null ? null : definition.group();
  }

  private @Nullable ModelGroup modelGroup(Declaration group) {
    return mappings.components.get(group, ModelGroup.class, this::defineModelGroup);
  }

  private ModelGroup defineModelGroup(Declaration group) {
    List<Particle> particles = new ArrayList<>();
    for (Declaration child : group.content()) {
      Particle particle = particle(child);
      if (particle != null) {
        particles.add(particle);
      }
    }
    return new ModelGroup(
        ModelGroup.Compositor.valueOf(group.xml().localName().toUpperCase(Locale.ROOT)),
        List.copyOf(particles),
        group.location());
  }

  /** A sequence that occurs once. */
  static Particle sequence(Location location, Particle... particles) {
    ModelGroup group = new ModelGroup(ModelGroup.Compositor.SEQUENCE, List.of(particles), location);
    return new Particle(BigInteger.ONE, BigInteger.ONE, group, location);
  }
}

package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.automata.analysis.Range;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup.Compositor;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Wildcard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A particle as cos-particle-restrict.2 sees it: without pointless groups, and with a choice in
 * place of the head of a substitution group.
 */
sealed interface SimplifiedParticle {
  Range occurs();

  Location location();

  /**
   * An element particle.
   *
   * @param headParticle the particle that it stands for, if it is from a substitution group
   */
  record Element(
      ElementDeclaration declaration,
      Range occurs,
      Location location,
      @Nullable Particle headParticle)
      implements SimplifiedParticle {}

  /** A wildcard particle. */
  record Any(Wildcard wildcard, Range occurs, Location location) implements SimplifiedParticle {}

  /**
   * A group particle.
   *
   * @param head the element that it stands for, if it is a substitution group
   */
  record Group(
      Compositor compositor,
      List<SimplifiedParticle> members,
      Range occurs,
      Location location,
      @Nullable ElementDeclaration head)
      implements SimplifiedParticle {}

  /** Whether it is an empty group that matches the empty sequence. */
  default boolean isPointless() {
    return this instanceof Group group
        && group.members().isEmpty()
        && (group.compositor() != Compositor.CHOICE || occurs().allowsZero());
  }

  default boolean isSubstitutionGroup() {
    return this instanceof Group group && group.head() != null;
  }

  /** Effective Total Range (cos-seq-range and cos-choice-range). */
  default Range totalRange() {
    if (!(this instanceof Group group)) {
      return occurs();
    }
    return group.members().stream()
        .map(SimplifiedParticle::totalRange)
        .reduce(group.compositor() == Compositor.CHOICE ? Range::span : Range::plus)
        .orElse(Range.ZERO)
        .times(occurs());
  }

  default boolean isEmptiable() {
    return occurs().allowsZero() || totalRange().allowsZero();
  }

  /** Its name in a message. */
  default String phrase() {
    if (this instanceof Element element) {
      return Phrases.element(element.declaration().name());
    }
    if (!(this instanceof Group group)) {
      return "the wildcard";
    }
    if (group.head() != null) {
      return Phrases.element(group.head().name());
    }
    return group.compositor() == Compositor.ALL
        ? "the all-group"
        : "the " + Phrases.keyword(group.compositor());
  }
}

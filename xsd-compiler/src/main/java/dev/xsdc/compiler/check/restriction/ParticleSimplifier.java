package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.automata.analysis.Range;
import dev.xsdc.compiler.check.common.SubstitutionGroups;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.ModelGroup.Compositor;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simplifies a particle as cos-particle-restrict.2 says. */
final class ParticleSimplifier {
  private final SubstitutionGroups groups;
  private final boolean keepsAbstract;

  private ParticleSimplifier(SubstitutionGroups groups, boolean keepsAbstract) {
    this.groups = groups;
    this.keepsAbstract = keepsAbstract;
  }

  /** Abstract elements are in no substitution group (cos-equiv-class), so need no counterpart. */
  static SimplifiedParticle restriction(Particle particle, SubstitutionGroups groups) {
    return new ParticleSimplifier(groups, false).part(particle);
  }

  /** Abstract members are kept, so that one with no members of its own can restrict its head. */
  static SimplifiedParticle base(Particle particle, SubstitutionGroups groups) {
    return new ParticleSimplifier(groups, true).part(particle);
  }

  private SimplifiedParticle part(Particle particle) {
    if (particle.term() instanceof Wildcard wildcard) {
      return new SimplifiedParticle.Any(wildcard, Range.of(particle), particle.location());
    }
    return particle.term() instanceof ModelGroup group
        ? group(particle, group)
        : element(particle, (ElementDeclaration) particle.term());
  }

  private SimplifiedParticle element(Particle particle, ElementDeclaration element) {
    List<ElementDeclaration> members = groups.members(element);
    if (members.size() == 1) {
      return new SimplifiedParticle.Element(element, Range.of(particle), particle.location(), null);
    }
    List<ElementDeclaration> concrete = members.stream().filter(m -> !m.isAbstract()).toList();
    List<SimplifiedParticle> branches = new ArrayList<>();
    for (ElementDeclaration member : keepsAbstract || concrete.isEmpty() ? members : concrete) {
      branches.add(
          new SimplifiedParticle.Element(member, Range.ONE, particle.location(), particle));
    }
    return simplest(Compositor.CHOICE, branches, particle, element);
  }

  private SimplifiedParticle group(Particle particle, ModelGroup group) {
    List<SimplifiedParticle> members = new ArrayList<>();
    for (Particle member : group.particles()) {
      SimplifiedParticle part = part(member);
      if (part.isPointless()) {
        continue;
      }
      if (part instanceof SimplifiedParticle.Group inner
          && inner.compositor() == group.compositor()
          && inner.occurs().equals(Range.ONE)) {
        members.addAll(inner.members());
      } else {
        members.add(part);
      }
    }
    // A choice between empty groups is empty, unlike one that offers nothing.
    boolean empty = members.isEmpty() && particle.isEmptiable() && !group.particles().isEmpty();
    return simplest(empty ? Compositor.SEQUENCE : group.compositor(), members, particle, null);
  }

  private static SimplifiedParticle simplest(
      Compositor compositor,
      List<SimplifiedParticle> members,
      Particle particle,
      @Nullable ElementDeclaration head) {
    Range occurs = Range.of(particle);
    return members.size() == 1 && occurs.equals(Range.ONE)
        ? members.get(0)
        : new SimplifiedParticle.Group(compositor, members, occurs, particle.location(), head);
  }
}

package dev.xsdc.compiler.check;

import dev.xsdc.compiler.automata.analysis.Range;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.ModelGroup.Compositor;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simplifies a particle as cos-particle-restrict.2 says. */
final class PartBuilder {
  private final SubstitutionGroups groups;
  private final boolean keepsAbstract;

  private PartBuilder(SubstitutionGroups groups, boolean keepsAbstract) {
    this.groups = groups;
    this.keepsAbstract = keepsAbstract;
  }

  /** Abstract elements are in no substitution group (cos-equiv-class), so need no counterpart. */
  static Part restriction(Particle particle, SubstitutionGroups groups) {
    return new PartBuilder(groups, false).part(particle);
  }

  /** Abstract members are kept, so that one with no members of its own can restrict its head. */
  static Part base(Particle particle, SubstitutionGroups groups) {
    return new PartBuilder(groups, true).part(particle);
  }

  private Part part(Particle particle) {
    if (particle.term() instanceof Wildcard wildcard) {
      return new Part.Any(wildcard, Range.of(particle), particle.location());
    }
    return particle.term() instanceof ModelGroup group
        ? group(particle, group)
        : element(particle, (ElementDeclaration) particle.term());
  }

  private Part element(Particle particle, ElementDeclaration element) {
    List<ElementDeclaration> members = groups.members(element);
    if (members.size() == 1) {
      return new Part.Element(element, Range.of(particle), particle.location(), null);
    }
    List<ElementDeclaration> concrete = members.stream().filter(m -> !m.isAbstract()).toList();
    List<Part> branches = new ArrayList<>();
    for (ElementDeclaration member : keepsAbstract || concrete.isEmpty() ? members : concrete) {
      branches.add(new Part.Element(member, Range.ONE, particle.location(), particle));
    }
    return simplest(Compositor.CHOICE, branches, particle, element);
  }

  private Part group(Particle particle, ModelGroup group) {
    List<Part> members = new ArrayList<>();
    for (Particle member : group.particles()) {
      Part part = part(member);
      if (part.isPointless()) {
        continue;
      }
      if (part instanceof Part.Group inner
          && inner.compositor() == group.compositor()
          && inner.occurs().equals(Range.ONE)) {
        members.addAll(inner.members());
      } else {
        members.add(part);
      }
    }
    // A choice between empty groups is empty, unlike one that offers nothing.
    boolean empty =
        members.isEmpty() && Particles.isEmptiable(particle) && !group.particles().isEmpty();
    return simplest(empty ? Compositor.SEQUENCE : group.compositor(), members, particle, null);
  }

  private static Part simplest(
      Compositor compositor,
      List<Part> members,
      Particle particle,
      @Nullable ElementDeclaration head) {
    Range occurs = Range.of(particle);
    return members.size() == 1 && occurs.equals(Range.ONE)
        ? members.get(0)
        : new Part.Group(compositor, members, occurs, particle.location(), head);
  }
}

package dev.xsdc.conformance.random;

import dev.xsdc.conformance.random.Model.Element;
import dev.xsdc.conformance.random.Model.Group;
import dev.xsdc.conformance.random.Model.Particle;
import dev.xsdc.conformance.random.Model.Term;
import dev.xsdc.conformance.random.Model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Makes content models, narrows them and writes them. */
final class Particles {
  private final Dice dice;
  private final boolean xsd11;
  private final Supplier<Element> elements;

  Particles(Dice dice, boolean xsd11, Supplier<Element> elements) {
    this.dice = dice;
    this.xsd11 = xsd11;
    this.elements = elements;
  }

  Particle all() {
    List<Particle> members = new ArrayList<>();
    for (int i = dice.between(1, 3); i > 0; i--) {
      members.add(xsd11 ? repeated(leaf()) : new Particle(elements.get(), dice.between(0, 1), 1));
    }
    return new Particle(new Group("all", members), dice.chance(20) ? 0 : 1, 1);
  }

  Particle group(int depth) {
    List<Particle> members = new ArrayList<>();
    for (int i = dice.between(1, 3); i > 0; i--) {
      members.add(depth > 0 && dice.chance(25) ? group(depth - 1) : repeated(leaf()));
    }
    Group group = new Group(dice.pick("sequence", "sequence", "choice"), members);
    return dice.chance(55) ? new Particle(group, 1, 1) : repeated(group);
  }

  private Term leaf() {
    if (dice.chance(85)) {
      return elements.get();
    }
    Wildcard wildcard = Wildcards.random(dice, xsd11, dice.chance(xsd11 ? 70 : 25));
    if (xsd11 && dice.chance(20)) {
      wildcard.properties().put("notQName", "##definedSibling");
    }
    return wildcard;
  }

  private Particle repeated(Term term) {
    int min = dice.pick(List.of(0, 0, 0, 1, 1, 2));
    return new Particle(
        term, min, dice.chance(20) ? Particle.UNBOUNDED : Math.max(1, min + dice.between(0, 2)));
  }

  /** The same tree, with fewer occurrences of some of its elements. */
  Particle narrower(Particle particle) {
    if (particle.term() instanceof Group group) {
      List<Particle> members = group.particles().stream().map(this::narrower).toList();
      return new Particle(new Group(group.compositor(), members), particle.min(), particle.max());
    }
    int min = dice.chance(30) ? Math.min(particle.min() + 1, particle.max()) : particle.min();
    int max = dice.chance(40) ? Math.min(min + 1, particle.max()) : particle.max();
    return new Particle(particle.term(), min, max);
  }

  static Tag tag(Particle particle) {
    Tag tag = Tag.xs("element");
    if (particle.term() instanceof Group group) {
      tag = Tag.xs(group.compositor());
      tag.children.addAll(group.particles().stream().map(Particles::tag).toList());
    } else if (particle.term() instanceof Wildcard wildcard) {
      tag = wildcard.tag("any");
    } else if (particle.term() instanceof Element element && element.isGlobal()) {
      tag.with("ref", "t:" + element.name());
    } else if (particle.term() instanceof Element element) {
      tag.attributes.putAll(element.definition().attributes);
      tag.children.addAll(element.definition().children);
    }
    if (particle.min() != 1) {
      tag.with("minOccurs", particle.min());
    }
    if (particle.max() != 1) {
      tag.with("maxOccurs", particle.max() == Particle.UNBOUNDED ? "unbounded" : particle.max());
    }
    return tag;
  }
}

package dev.xsdc.compiler.check.content;

import dev.xsdc.compiler.automata.analysis.Range;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Particles;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.Particle;
import java.util.HashMap;
import java.util.Map;

/** All Group Limited (cos-all-limited): where an all-group may stand, and what it may hold. */
final class AllGroupCheck {
  private final CheckContext context;
  private final Map<ModelGroup, Boolean> verdicts = new HashMap<>();

  AllGroupCheck(CheckContext context) {
    this.context = context;
  }

  /** Checks the particle of a content type, and tells whether it passes. */
  boolean check(Particle top) {
    boolean passes = !(top.term() instanceof ModelGroup group) || check(group);
    if (Particles.isAll(top) && !Range.of(top).isWithin(Range.OPTIONAL)) {
      return fail(top, "cos-all-limited.1.2", "an all-group must have maxOccurs=\"1\"");
    }
    return passes;
  }

  /** An extension that mixes an all-group with other content is at fault itself, not its base. */
  void checkExtension(ComplexTypeDefinition type, Particle particle) {
    if (type.base() instanceof ComplexTypeDefinition base
        && base.contentType() instanceof ContentType.Elements inherited
        && Particles.isAll(inherited.particle())
        && particle.term() instanceof ModelGroup joined
        && joined.compositor() == ModelGroup.Compositor.SEQUENCE
        && joined.particles().contains(inherited.particle())) {
      verdicts.put(joined, false);
      context.error(
          type.location(),
          "cos-all-limited.1",
          "%s cannot extend %s: an all-group can only be extended by another, and only in XSD 1.1"
              .formatted(Phrases.thisType(type), Phrases.type(base)),
          new Diagnostic.Note(inherited.particle().location(), "the base's all-group"));
    }
  }

  boolean hasSeen(ModelGroup group) {
    return verdicts.containsKey(group);
  }

  private boolean check(ModelGroup group) {
    Boolean known = verdicts.get(group);
    if (known != null) {
      return known;
    }
    boolean passes = true;
    for (Particle member : group.particles()) {
      passes &=
          group.compositor() == ModelGroup.Compositor.ALL
              ? checkInsideAll(member)
              : checkOutsideAll(member);
      passes &= !(member.term() instanceof ModelGroup inner) || check(inner);
    }
    verdicts.put(group, passes);
    return passes;
  }

  private boolean checkOutsideAll(Particle member) {
    return !Particles.isAll(member)
        || fail(
            member,
            "cos-all-limited.1",
            "an all-group must be the whole content model, but a group or an extension combines"
                + " this one with other content");
  }

  private boolean checkInsideAll(Particle member) {
    if (!(member.term() instanceof ModelGroup)) {
      return context.xsd11()
          || Range.of(member).isWithin(Range.OPTIONAL)
          || fail(member, "cos-all-limited.2", "maxOccurs above 1 in an all-group needs XSD 1.1");
    }
    if (!Particles.isAll(member)) {
      return fail(member, "cos-all-limited.2", "an all-group cannot hold a sequence or a choice");
    }
    return Range.of(member).equals(Range.ONE)
        || fail(
            member,
            "cos-all-limited.1.3",
            "an all-group inside another must have minOccurs=\"1\" and maxOccurs=\"1\"");
  }

  private boolean fail(Particle particle, String code, String message) {
    context.error(particle.location(), code, message);
    return false;
  }
}

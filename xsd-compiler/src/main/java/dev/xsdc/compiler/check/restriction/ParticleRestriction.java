package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.automata.analysis.Range;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.Wildcards;
import dev.xsdc.compiler.model.ModelGroup.Compositor;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Particle Valid (Restriction), cos-particle-restrict: the table of cases of XSD 1.0. */
final class ParticleRestriction {
  private static final Range ANY_COUNT = new Range(BigInteger.ZERO, null);

  private final ElementRestriction elements;
  private final IdentityHashMap<SimplifiedParticle.Group, MemberIndex> indexes =
      new IdentityHashMap<>();

  ParticleRestriction(CheckContext context) {
    elements = new ElementRestriction(context);
  }

  /** Why {@code own} does not restrict {@code base}, if it does not. */
  @Nullable Mismatch compare(SimplifiedParticle own, SimplifiedParticle base) {
    if (own.isPointless()) {
      return base.isEmptiable()
          ? null
          : mismatch(
              own, base, "cos-particle-restrict.2", "it is empty, but the base requires children");
    }
    if (base instanceof SimplifiedParticle.Any any) {
      return againstWildcard(own, any);
    }
    if (own instanceof SimplifiedParticle.Element element
        && base instanceof SimplifiedParticle.Element baseElement) {
      return nameAndType(element, baseElement);
    }
    if (base instanceof SimplifiedParticle.Group baseGroup) {
      if (own instanceof SimplifiedParticle.Element) {
        // rcase-RecurseAsIfGroup
        SimplifiedParticle.Group asGroup =
            new SimplifiedParticle.Group(
                baseGroup.compositor(), List.of(own), Range.ONE, own.location(), null);
        return groups(asGroup, baseGroup);
      }
      if (own instanceof SimplifiedParticle.Group group) {
        return groups(group, baseGroup);
      }
    }
    return forbidden(own, base);
  }

  MemberIndex index(SimplifiedParticle.Group base) {
    return indexes.computeIfAbsent(base, MemberIndex::new);
  }

  private @Nullable Mismatch nameAndType(
      SimplifiedParticle.Element own, SimplifiedParticle.Element base) {
    QName name = own.declaration().name();
    QName baseName = base.declaration().name();
    if (!name.equals(baseName)) {
      String reason =
          name.getLocalPart().equals(baseName.getLocalPart())
              ? "%s is %s, but the base's is %s"
                  .formatted(own.phrase(), Phrases.inNamespace(name), Phrases.inNamespace(baseName))
              : "it has " + own.phrase() + " where the base has " + base.phrase();
      return mismatch(own, base, "rcase-NameAndTypeOK.1", reason);
    }
    ElementRestriction.Difference difference =
        elements.compare(own.declaration(), base.declaration());
    return difference == null
        ? occurrences(own, own.occurs(), base, "rcase-NameAndTypeOK.2")
        : mismatch(own, base, "rcase-NameAndTypeOK." + difference.clause(), difference.reason());
  }

  private @Nullable Mismatch againstWildcard(SimplifiedParticle own, SimplifiedParticle.Any base) {
    if (own instanceof SimplifiedParticle.Element element) {
      QName name = element.declaration().name();
      if (!base.wildcard().constraint().allows(name)) {
        String reason =
            "%s is %s, which the base's wildcard does not allow"
                .formatted(own.phrase(), Phrases.inNamespace(name));
        return mismatch(own, base, "rcase-NSCompat.1", reason);
      }
      return occurrences(own, own.occurs(), base, "rcase-NSCompat.2");
    }
    if (own instanceof SimplifiedParticle.Any any) {
      if (!Wildcards.isSubset(any.wildcard(), base.wildcard())) {
        String reason = "the wildcard allows namespaces that the base's does not";
        return mismatch(own, base, "rcase-NSSubset.2", reason);
      }
      String weakening = Wildcards.weakening(any.wildcard(), base.wildcard());
      return weakening == null
          ? occurrences(own, own.occurs(), base, "rcase-NSSubset.1")
          : mismatch(own, base, "rcase-NSSubset.3", weakening);
    }
    // The members are counted together, and not one by one.
    SimplifiedParticle.Any uncounted =
        new SimplifiedParticle.Any(base.wildcard(), ANY_COUNT, base.location());
    for (SimplifiedParticle member : ((SimplifiedParticle.Group) own).members()) {
      Mismatch mismatch = againstWildcard(member, uncounted);
      if (mismatch != null) {
        return mismatch;
      }
    }
    return occurrences(own, own.totalRange(), base, "rcase-NSRecurseCheckCardinality.2");
  }

  private @Nullable Mismatch groups(SimplifiedParticle.Group own, SimplifiedParticle.Group base) {
    MemberMapping.Rule rule = MemberMapping.Rule.of(own.compositor(), base.compositor());
    if (rule == null) {
      return forbidden(own, base);
    }
    Mismatch mismatch = new MemberMapping(this, rule, base).map(own);
    if (mismatch != null) {
      return mismatch;
    }
    boolean unfolded =
        own.compositor() == Compositor.SEQUENCE && base.compositor() == Compositor.CHOICE;
    Range count = unfolded ? own.occurs().times(Range.exactly(own.members().size())) : own.occurs();
    return occurrences(own, count, base, rule.rangeCode());
  }

  private static @Nullable Mismatch occurrences(
      SimplifiedParticle own, Range count, SimplifiedParticle base, String code) {
    if (count.isWithin(base.occurs())) {
      return null;
    }
    String reason =
        "the count of %s is %s, where the base allows %s"
            .formatted(own.phrase(), count, base.occurs());
    return mismatch(own, base, code, reason);
  }

  private static Mismatch forbidden(SimplifiedParticle own, SimplifiedParticle base) {
    String reason = own.phrase() + " cannot take the place of " + base.phrase() + " in the base";
    return mismatch(own, base, "cos-particle-restrict.2", reason);
  }

  private static Mismatch mismatch(
      SimplifiedParticle own, SimplifiedParticle base, String code, String reason) {
    return new Mismatch(own.location(), code, reason, base.location());
  }
}

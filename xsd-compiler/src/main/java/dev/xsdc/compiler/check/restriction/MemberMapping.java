package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.automata.analysis.Range;
import dev.xsdc.compiler.model.ModelGroup.Compositor;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Maps the members of a group to those of the group that it restricts, for XSD 1.0. Each goes to
 * the first that fits, which loses nothing when the base is not ambiguous.
 */
final class MemberMapping {
  /** The cases of cos-particle-restrict that compare two groups. */
  enum Rule {
    RECURSE("rcase-Recurse.1", "rcase-Recurse.2"),
    RECURSE_LAX("rcase-RecurseLax.1", "rcase-RecurseLax.2"),
    RECURSE_UNORDERED("rcase-RecurseUnordered.1", "rcase-RecurseUnordered.2"),
    MAP_AND_SUM("rcase-MapAndSum.2", "rcase-MapAndSum.1");

    private final String rangeCode;
    private final String mappingCode;

    Rule(String rangeCode, String mappingCode) {
      this.rangeCode = rangeCode;
      this.mappingCode = mappingCode;
    }

    /** Null where the table says "Forbidden". */
    static @Nullable Rule of(Compositor own, Compositor base) {
      if (own == base) {
        return own == Compositor.CHOICE ? RECURSE_LAX : RECURSE;
      }
      if (own != Compositor.SEQUENCE) {
        return null;
      }
      return base == Compositor.ALL ? RECURSE_UNORDERED : MAP_AND_SUM;
    }

    String rangeCode() {
      return rangeCode;
    }
  }

  private final ParticleRestriction particles;
  private final Rule rule;
  private final SimplifiedParticle.Group base;
  private final MemberIndex index;
  private final BitSet taken = new BitSet();

  /** The last member mapped to, where the rule preserves order. */
  private int last = -1;

  MemberMapping(ParticleRestriction particles, Rule rule, SimplifiedParticle.Group base) {
    this.particles = particles;
    this.rule = rule;
    this.base = base;
    index = particles.index(base);
  }

  /** Why there is no mapping, if there is none. */
  @Nullable Mismatch map(SimplifiedParticle.Group own) {
    for (SimplifiedParticle member : own.members()) {
      Mismatch mismatch = mapMember(member);
      if (mismatch != null) {
        return mismatch;
      }
    }
    return base.compositor() == Compositor.CHOICE
        ? null
        : firstOmission(own, 0, base.members().size());
  }

  private @Nullable Mismatch mapMember(SimplifiedParticle member) {
    Mismatch nearest = null;
    int start = rule == Rule.RECURSE ? last + 1 : 0;
    for (int i = index.nextCandidate(member, start);
        i >= 0;
        i = index.nextCandidate(member, i + 1)) {
      if (isAvailable(i)) {
        Mismatch mismatch = particles.compare(member, base.members().get(i));
        if (mismatch == null) {
          last = i;
          taken.set(i);
          return rule == Rule.RECURSE ? firstOmission(member, start, i) : null;
        }
        nearest = nearest == null ? mismatch : nearest;
      }
    }
    if (rule == Rule.MAP_AND_SUM
        && member.isSubstitutionGroup()
        && member.occurs().equals(Range.ONE)) {
      // The same group in the base has been merged into the choice around it.
      return map((SimplifiedParticle.Group) member);
    }
    return nearest != null ? nearest : unmapped(member);
  }

  private boolean isAvailable(int member) {
    return switch (rule) {
      case MAP_AND_SUM -> true;
      case RECURSE_UNORDERED -> !taken.get(member);
      case RECURSE -> member > last;
      case RECURSE_LAX -> member > last || inOneSubstitutionGroup(member, last);
    };
  }

  /** A substitution group is a set, so its members have no order to preserve. */
  private boolean inOneSubstitutionGroup(int first, int second) {
    if (first == second) {
      return base.members().get(first).isSubstitutionGroup();
    }
    return base.members().get(first) instanceof SimplifiedParticle.Element a
        && base.members().get(second) instanceof SimplifiedParticle.Element b
        && a.headParticle() != null
        && a.headParticle().equals(b.headParticle());
  }

  private @Nullable Mismatch firstOmission(SimplifiedParticle own, int from, int to) {
    for (int i = from; i < to; i++) {
      SimplifiedParticle member = base.members().get(i);
      if (!taken.get(i) && !member.isEmptiable()) {
        return mismatch(
            own, "it leaves out " + member.phrase() + ", which the base requires", member);
      }
    }
    return null;
  }

  private Mismatch unmapped(SimplifiedParticle member) {
    int passed = index.nextCandidate(member, 0);
    return passed < 0
        ? mismatch(member, member.phrase() + " has no counterpart in the base", base)
        : mismatch(
            member,
            member.phrase() + " is repeated, or out of the base's order",
            base.members().get(passed));
  }

  private Mismatch mismatch(SimplifiedParticle own, String reason, SimplifiedParticle other) {
    return new Mismatch(own.location(), rule.mappingCode, reason, other.location());
  }
}

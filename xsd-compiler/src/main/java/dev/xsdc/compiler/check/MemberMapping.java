package dev.xsdc.compiler.check;

import dev.xsdc.compiler.automata.analysis.Range;
import dev.xsdc.compiler.model.ModelGroup.Compositor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final Part.Group base;
  private final BitSet taken = new BitSet();

  /** For each name, the members that are elements of that name. */
  private final Map<String, List<Integer>> elementsByName = new HashMap<>();

  private final List<Integer> groupsAndWildcards = new ArrayList<>();

  /** The last member mapped to, where the rule preserves order. */
  private int last = -1;

  MemberMapping(ParticleRestriction particles, Rule rule, Part.Group base) {
    this.particles = particles;
    this.rule = rule;
    this.base = base;
    for (int i = 0; i < base.members().size(); i++) {
      if (base.members().get(i) instanceof Part.Element element) {
        elementsByName.computeIfAbsent(localName(element), unused -> new ArrayList<>()).add(i);
      } else {
        groupsAndWildcards.add(i);
      }
    }
  }

  /** Why there is no mapping, if there is none. */
  @Nullable Mismatch map(Part.Group own) {
    for (Part member : own.members()) {
      Mismatch mismatch = mapMember(member);
      if (mismatch != null) {
        return mismatch;
      }
    }
    return base.compositor() == Compositor.CHOICE
        ? null
        : firstOmission(own, 0, base.members().size());
  }

  private @Nullable Mismatch mapMember(Part member) {
    Mismatch nearest = null;
    for (int index : candidates(member)) {
      Part candidate = base.members().get(index);
      Mismatch mismatch =
          isAvailable(index) ? particles.compare(member, candidate) : outOfPlace(member, candidate);
      if (mismatch == null) {
        int previous = last;
        last = index;
        taken.set(index);
        return rule == Rule.RECURSE ? firstOmission(member, previous + 1, index) : null;
      }
      if (nearest == null && member.resembles(candidate)) {
        nearest = mismatch;
      }
    }
    if (rule == Rule.MAP_AND_SUM
        && member.isSubstitutionGroup()
        && member.occurs().equals(Range.ONE)) {
      // The same group in the base has been merged into the choice around it.
      return map((Part.Group) member);
    }
    return nearest != null
        ? nearest
        : mismatch(member, member.phrase() + " has no counterpart in the base", base);
  }

  /** The members that {@code member} could restrict: a base element takes only its own name. */
  private List<Integer> candidates(Part member) {
    List<Integer> candidates = new ArrayList<>(groupsAndWildcards);
    if (member instanceof Part.Element element) {
      candidates.addAll(elementsByName.getOrDefault(localName(element), List.of()));
    }
    // Those that are still free come first, so that their faults are the ones reported.
    candidates.sort(
        Comparator.<Integer, Boolean>comparing(i -> !isAvailable(i)).thenComparing(i -> i));
    return candidates;
  }

  private boolean isAvailable(int index) {
    return switch (rule) {
      case MAP_AND_SUM -> true;
      case RECURSE_UNORDERED -> !taken.get(index);
      case RECURSE -> index > last;
      case RECURSE_LAX -> index > last || inOneSubstitutionGroup(index, last);
    };
  }

  /** A substitution group is a set, so its members have no order to preserve. */
  private boolean inOneSubstitutionGroup(int first, int second) {
    if (first == second) {
      return base.members().get(first).isSubstitutionGroup();
    }
    return base.members().get(first) instanceof Part.Element a
        && base.members().get(second) instanceof Part.Element b
        && a.headParticle() != null
        && a.headParticle().equals(b.headParticle());
  }

  private @Nullable Mismatch firstOmission(Part own, int from, int to) {
    for (int i = from; i < to; i++) {
      Part member = base.members().get(i);
      if (!taken.get(i) && !member.isEmptiable()) {
        return mismatch(
            own, "it leaves out " + member.phrase() + ", which the base requires", member);
      }
    }
    return null;
  }

  private Mismatch outOfPlace(Part member, Part candidate) {
    return mismatch(
        member, member.phrase() + " is repeated, or out of the base's order", candidate);
  }

  private Mismatch mismatch(Part own, String reason, Part other) {
    return new Mismatch(own.location(), rule.mappingCode, reason, other.location());
  }

  private static String localName(Part.Element element) {
    return element.declaration().name().getLocalPart();
  }
}

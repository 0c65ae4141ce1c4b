package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A term with occurrence bounds (Part 1, 3.9). Groups hold no particle whose maximum is 0.
 *
 * @param maxOccurs null for unbounded
 */
public record Particle(
    BigInteger minOccurs, @Nullable BigInteger maxOccurs, Term term, Location location) {

  /** Particle Emptiable (cos-group-emptiable). */
  public boolean isEmptiable() {
    return isEmptiable(new HashMap<>());
  }

  private boolean isEmptiable(Map<ModelGroup, Boolean> known) {
    if (minOccurs.signum() == 0 || !(term instanceof ModelGroup group)) {
      return minOccurs.signum() == 0;
    }
    Boolean emptiable = known.get(group);
    if (emptiable == null) {
      long count = group.particles().stream().filter(member -> member.isEmptiable(known)).count();
      emptiable =
          count == group.particles().size()
              || (count > 0 && group.compositor() == ModelGroup.Compositor.CHOICE);
      known.put(group, emptiable);
    }
    return emptiable;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}

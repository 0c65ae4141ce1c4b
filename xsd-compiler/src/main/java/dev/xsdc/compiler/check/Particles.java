package dev.xsdc.compiler.check;

import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.Particle;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** Relations on particles. */
final class Particles {
  private Particles() {}

  /** Particle Emptiable (cos-group-emptiable). */
  static boolean isEmptiable(Particle particle) {
    return isEmptiable(particle, new HashMap<>());
  }

  static boolean isEmptiable(ContentType content) {
    return content instanceof ContentType.Empty
        || (content instanceof ContentType.Elements elements && isEmptiable(elements.particle()));
  }

  static boolean isAll(Particle particle) {
    return particle.term() instanceof ModelGroup group
        && group.compositor() == ModelGroup.Compositor.ALL;
  }

  /** The content that consists of one group. */
  static ContentType.Elements contentOf(ModelGroup group) {
    Particle once = new Particle(BigInteger.ONE, BigInteger.ONE, group, group.location());
    return new ContentType.Elements(false, once, null);
  }

  private static boolean isEmptiable(Particle particle, Map<ModelGroup, Boolean> known) {
    if (particle.minOccurs().signum() == 0) {
      return true;
    }
    if (!(particle.term() instanceof ModelGroup group)) {
      return false;
    }
    Boolean emptiable = known.get(group);
    if (emptiable == null) {
      int count = 0;
      for (Particle member : group.particles()) {
        count += isEmptiable(member, known) ? 1 : 0;
      }
      emptiable =
          count == group.particles().size()
              || (count > 0 && group.compositor() == ModelGroup.Compositor.CHOICE);
      known.put(group, emptiable);
    }
    return emptiable;
  }
}

package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.Particle;
import java.math.BigInteger;

/** Relations on particles. */
public final class Particles {
  private Particles() {}

  public static boolean isEmptiable(ContentType content) {
    return content instanceof ContentType.Empty
        || (content instanceof ContentType.Elements elements && elements.particle().isEmptiable());
  }

  public static boolean isAll(Particle particle) {
    return particle.term() instanceof ModelGroup group
        && group.compositor() == ModelGroup.Compositor.ALL;
  }

  /** The content that consists of one group. */
  public static ContentType.Elements contentOf(ModelGroup group) {
    Particle once = new Particle(BigInteger.ONE, BigInteger.ONE, group, group.location());
    return new ContentType.Elements(false, once, null);
  }
}

package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model group (Part 1, 3.8). All references to a named group share one; there is no cycle. */
public record ModelGroup(Compositor compositor, List<Particle> particles, Location location)
    implements Term {
  /** How the particles combine. */
  public enum Compositor {
    SEQUENCE,
    CHOICE,
    ALL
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

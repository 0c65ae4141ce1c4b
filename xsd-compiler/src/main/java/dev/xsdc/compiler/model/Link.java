package dev.xsdc.compiler.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reference that is bound once, after its holder exists: the only way components form cycles. */
public final class Link<T> {
  private @Nullable T target;

  public static <T> Link<T> to(T target) {
    Link<T> link = new Link<>();
    link.bind(target);
    return link;
  }

  /** Binds this link; only the builder of the model calls it. */
  public void bind(T target) {
    if (this.target != null) {
      throw new IllegalStateException("already bound");
    }
    this.target = target;
  }

  public T get() {
    return Objects.requireNonNull(target, "not bound");
  }
}

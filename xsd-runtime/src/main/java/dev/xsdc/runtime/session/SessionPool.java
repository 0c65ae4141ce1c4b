package dev.xsdc.runtime.session;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.spi.SchemaTables;
import org.jspecify.annotations.Nullable;

/**
 * The idle sessions of one schema. A thread prefers the slot that its identifier names, so threads
 * rarely meet. Unlike a {@code ThreadLocal}, this serves virtual threads and pins no class loader.
 */
public final class SessionPool {
  private static final int SLOTS = 64;

  private final SchemaTables tables;
  private final Slot[] slots = new Slot[SLOTS];

  public SessionPool(SchemaTables tables) {
    this.tables = tables;
    for (int i = 0; i < SLOTS; i++) {
      slots[i] = new Slot();
    }
  }

  /** Lends a session. One that is never closed is simply collected. */
  public Session take(ValidationOptions options) {
    int home = home();
    for (int i = 0; i < SLOTS; i++) {
      Session idle = slots[(home + i) % SLOTS].take();
      if (idle != null) {
        return idle.suits(options) ? idle : new Session(this, tables);
      }
    }
    return new Session(this, tables);
  }

  void giveBack(Session session) {
    int home = home();
    for (int i = 0; i < SLOTS; i++) {
      if (slots[(home + i) % SLOTS].offer(session)) {
        return;
      }
    }
  }

  private static int home() {
    return (int) (Thread.currentThread().getId() % SLOTS);
  }

  /** A lock, since the atomic classes would bootstrap a {@code VarHandle} at start-up. */
  private static final class Slot {
    private @Nullable Session idle;

    synchronized @Nullable Session take() {
      Session taken = idle;
      idle = null;
      return taken;
    }

    synchronized boolean offer(Session session) {
      if (idle != null) {
        return false;
      }
      idle = session;
      return true;
    }
  }
}
